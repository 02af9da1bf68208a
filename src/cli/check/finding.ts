export type Finding = { level: 'ok'; text: string } | { level: 'warn' | 'fail'; text: string; fix: string };

export const ok = (text: string): Finding => ({ level: 'ok', text });
export const warn = (text: string, fix: string): Finding => ({ level: 'warn', text, fix });
export const fail = (text: string, fix: string): Finding => ({ level: 'fail', text, fix });

/** Control characters are dropped, because a finding can quote a seller or a remote server. */
export function formatFinding(finding: Finding): string {
  const lines = [`${finding.level.toUpperCase().padEnd(4)}  ${finding.text}`];
  if (finding.level !== 'ok') lines.push(`      Fix: ${finding.fix}`);
  return lines.map((line) => `  ${line.replace(/\p{Cc}/gu, ' ')}`).join('\n');
}
