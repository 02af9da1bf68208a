import { printParseErrorCode, visit } from 'jsonc-parser';

const FIXES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidCommentToken: 'JSON has no comments. Remove it.',
  CommaExpected: 'a comma is missing before this.',
  ColonExpected: 'a colon is missing after the key.',
  PropertyNameExpected: 'a key in double quotes is expected. Is there a comma too many before it?',
  ValueExpected: 'a value is expected. Is there a comma too many before it?',
  CloseBraceExpected: 'a closing } is missing.',
  CloseBracketExpected: 'a closing ] is missing.',
  EndOfFileExpected: 'there is more after the closing }. Remove it.',
  UnexpectedEndOfString: 'a closing double quote is missing.',
  InvalidEscapeCharacter: 'a backslash must be written twice.',
  InvalidSymbol:
    'this is not JSON. Keys and text take straight double quotes, and spaces must be plain ones.',
};

/** The first thing that keeps this text from being read as it was meant, with its line. */
export function jsonProblem(text: string): string | undefined {
  if (text.trim() === '') return 'the file is empty. It needs at least "apiBaseUrl" and "oidc".';
  const garbled = text.split('\n').findIndex((line) => line.includes('\uFFFD'));
  if (garbled >= 0) return `line ${garbled + 1}: this is not UTF-8. Save the file as UTF-8.`;
  // The scanner recurses, and no config comes near this.
  if (text.split(/[[{]/).length > 500) return 'this is nested too deeply to be a config. Check the path.';

  const problems: string[] = [];
  const report = (line: number, column: number, fix: string): void => {
    problems.push(`line ${line + 1}, column ${column + 1}: ${fix}`);
  };
  const seen = new Set<string>();
  visit(
    text,
    {
      onError(code, _offset, _length, line, column) {
        report(line, column, FIXES[printParseErrorCode(code)] ?? 'this is not valid JSON.');
      },
      onObjectProperty(key, _offset, _length, line, column, parents) {
        const path = [...parents(), key].join('.');
        if (seen.has(path)) report(line, column, `${path} is given twice. Keep one.`);
        seen.add(path);
      },
    },
    { disallowComments: true },
  );
  return problems[0];
}
