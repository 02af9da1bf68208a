import { existsSync, readdirSync } from 'node:fs';
import { readShared, sharedIsMissing, sharedPath } from '../../support/shared';

export const skipRealSchemas = sharedIsMissing('schemas');

export const realSchemaNames = skipRealSchemas
  ? ['none']
  : readdirSync(sharedPath('schemas'))
      .filter((file) => file.endsWith('.schema.json'))
      .map((file) => file.replace('.schema.json', ''));

export function readRealSchema(name) {
  const valuesFile = `schemas/${name}.values.json`;
  const values = existsSync(sharedPath(valuesFile)) ? readShared(valuesFile) : {};
  const prefills = Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, { value, locked: false }]),
  );
  return { schema: readShared(`schemas/${name}.schema.json`), values, prefills };
}

/** The pointers of the values that `sent` lacks or has changed. It may add defaults. */
export function lostOrChanged(values, sent, pointer = '') {
  if (typeof values !== 'object' || values === null) return values === sent ? [] : [pointer];
  const sameKind = typeof sent === 'object' && sent !== null && Array.isArray(sent) === Array.isArray(values);
  if (!sameKind || (Array.isArray(values) && values.length !== sent.length)) return [pointer];
  return Object.keys(values).flatMap((key) => lostOrChanged(values[key], sent[key], `${pointer}/${key}`));
}

/** The charts that reject their own values, and the fields that they object to. */
export const REJECTED = {
  'cap-js--cap-operator-chart': [
    '/app/domains/primary',
    '/btp/providerSubaccountId',
    '/btp/provider/subdomain',
    '/btp/provider/tenantId',
  ],
  'giantswarm--cluster': [
    '/global/connectivity/baseDomain',
    '/global/managementCluster',
    '/global/metadata/name',
    '/global/metadata/organization',
    '/providerIntegration/controlPlane/resources/infrastructureMachineTemplate/group',
    '/providerIntegration/controlPlane/resources/infrastructureMachineTemplate/version',
    '/providerIntegration/controlPlane/resources/infrastructureMachineTemplate/kind',
    '/providerIntegration/controlPlane/resources/infrastructureMachineTemplateSpecTemplateName',
    '/providerIntegration/provider',
    '/providerIntegration/resourcesApi/infrastructureCluster/group',
    '/providerIntegration/resourcesApi/infrastructureCluster/version',
    '/providerIntegration/resourcesApi/infrastructureCluster/kind',
    '/providerIntegration/resourcesApi/infrastructureMachinePool/group',
    '/providerIntegration/resourcesApi/infrastructureMachinePool/version',
    '/providerIntegration/resourcesApi/infrastructureMachinePool/kind',
    '/providerIntegration/resourcesApi/nodePoolKind',
  ],
  'kubernetes-sigs--external-dns': ['/policy'],
  'sap-samples--web-application': [
    '/image/repository',
    '/resources/requests/cpu',
    '/resources/requests/memory',
    '/resources/limits/memory',
  ],
  'signalfx--splunk-otel-collector': ['/clusterName', '/splunkPlatform/endpoint'],
};
