import { type ReactNode, useState } from 'react';
import type { WorkerBootstrap } from '../../api/worker-bootstrap';
import { useMessages } from '../../i18n/use-messages';
import { Button } from '../../ui/button';
import { CopyButton } from '../../ui/copy-button';

interface JoinOption {
  label: string;
  command: string | undefined;
  cloudInit: string | undefined;
}

const NAMES = new Map([
  ['linux', 'Linux'],
  ['windows', 'Windows'],
  ['amd64', 'x86-64'],
  ['arm64', 'ARM64'],
  ['powershell', 'PowerShell'],
]);

const nameOf = (id: string): string => NAMES.get(id) ?? id;

/** One option for each supported platform, or the general Linux one when the reply lists none. */
export function joinOptions({ artifacts, command, cloud_init }: WorkerBootstrap): JoinOption[] {
  const options = Object.entries(artifacts ?? {}).flatMap(([system, processors]) =>
    Object.entries(processors ?? {}).flatMap(([processor, artifact]) => {
      if (!artifact?.supported || !(artifact.command || artifact.cloud_init)) return [];
      const shell = artifact.shell && artifact.shell !== 'bash' ? ` (${nameOf(artifact.shell)})` : '';
      const label = `${nameOf(system)}, ${nameOf(processor)}${shell}`;
      return [{ label, command: artifact.command, cloudInit: artifact.cloud_init }];
    }),
  );
  return options.length > 0 ? options : [{ label: nameOf('linux'), command, cloudInit: cloud_init }];
}

const MASK = '••••••••••••';

interface JoinScriptProps {
  label: string;
  script: string;
  token: string;
}

/** The token stays off the screen, and out of screen shares, until Show is pressed. Copy always copies the real token. */
export function JoinScript({ label, script, token }: JoinScriptProps): ReactNode {
  const { order } = useMessages();
  const [isShown, setShown] = useState(false);

  return (
    <figure className="script" aria-label={label}>
      <pre dir="ltr" translate="no">
        {isShown || !token ? script : script.replaceAll(token, MASK)}
      </pre>
      <div className="actions">
        <Button small onClick={() => setShown(!isShown)}>
          {isShown ? order.worker.hide : order.worker.show}
        </Button>
        <CopyButton text={script} onFail={() => setShown(true)} />
      </div>
    </figure>
  );
}
