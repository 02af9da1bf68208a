import { countOf, type Description, describeFinding, type Finding } from '../../form/describe-finding';
import { formMessagesFor } from '../../i18n/form-messages';
import { form } from '../../i18n/messages/en/form';
import { preview } from '../../i18n/messages/en/preview';
import type { LintFiles } from './lint-files';

const FORMAT_VERSION = 1;

const describe = (finding: Finding): Description =>
  describeFinding(finding, preview, formMessagesFor(form, 'en'));
const toJson = (report: object): string => JSON.stringify({ version: FORMAT_VERSION, ...report }, null, 2);

/** A key in a schema must not inject terminal escapes or line breaks. */
const escapeControlCharacters = (line: string): string =>
  line.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function reportAsText(findings: readonly Finding[], files: LintFiles): string {
  const messages = preview.findings;
  if (findings.length === 0) return messages.none;
  const { count } = formMessagesFor(form, 'en');
  const lines = findings.flatMap((finding) => {
    const { severity, source, path, kind } = finding;
    const { message, fix } = describe(finding);
    return [
      `${severity}: ${files[source]} ${path || messages.wholeFile} [${kind}]`,
      `  ${message}`,
      `  Fix: ${fix}`,
      '',
    ];
  });
  const errors = messages.errors(count(countOf(findings, 'error')));
  const warnings = messages.warnings(count(countOf(findings, 'warning')));
  return [...lines.map(escapeControlCharacters), `${errors}, ${warnings}.`].join('\n');
}

export function reportAsJson(findings: readonly Finding[], files: LintFiles): string {
  return toJson({
    ok: countOf(findings, 'error') === 0,
    findings: findings.map((finding) => {
      const { severity, kind, source, path } = finding;
      return { severity, kind, source, file: files[source], path, ...describe(finding) };
    }),
  });
}

export function failureAsJson(error: string): string {
  return toJson({ ok: false, error, findings: [] });
}
