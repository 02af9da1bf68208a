import type { Platform } from '../../platform/platform';
import type { JsonObject } from '../../schema/json';

/** The commands are real and harmless: each only tells the sandbox that a server has joined. */
export function bootstrapView({ url }: Platform, token: string, expires_at: number): JsonObject {
  const linux = (arch: string): { command: string; cloud_init: string } => {
    const command = `curl -sS -X POST -H 'Authorization: Bearer ${token}' '${url}/sandbox/join?arch=${arch}'`;
    return { command, cloud_init: `#cloud-config\nruncmd:\n  - ${JSON.stringify(command)}\n` };
  };
  const windows = `Invoke-RestMethod -Method Post -Headers @{ Authorization = 'Bearer ${token}' } -Uri '${url}/sandbox/join'`;
  return {
    token,
    expires_at,
    ...linux('amd64'),
    artifacts: {
      linux: {
        amd64: { supported: true, shell: 'bash', ...linux('amd64') },
        arm64: { supported: true, shell: 'bash', ...linux('arm64') },
      },
      windows: {
        amd64: { supported: true, shell: 'powershell', command: windows },
        arm64: { supported: false },
      },
    },
  };
}
