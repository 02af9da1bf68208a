import { toYaml } from '../files/to-yaml';
import { payloadOf } from '../model/payload-of';
import { replaceSecrets } from '../schema/replace-secrets';
import type { FormStore } from '../store/create-form-store';

const KEEP_URL_MS = 60_000;

/** Saves the payload, less its secrets, as a file that can be imported again. */
export function downloadAnswers({ form, answers }: FormStore): void {
  const values = replaceSecrets(payloadOf(form, answers.get().edits), form.possibleSchemas) ?? {};
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([`${toYaml(values)}\n`], { type: 'application/yaml' }));
  link.download = 'values.yaml';
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
