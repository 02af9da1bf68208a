import { createContext, Script } from 'node:vm';
import { RE2JS } from 're2js';
import { attempt } from '../../lib/attempt';

/** Whether the text matches, or undefined when the pattern cannot be run. */
export type PatternMatcher = (pattern: string, text: string) => boolean | undefined;

type Test = (text: string) => boolean | undefined;

const TIMEOUT_MS = 100;
const TEST = new Script('expression.test(text)');
const scope = createContext({});

export function patternMatcher(): PatternMatcher {
  const tests = new Map<string, Test>();
  return (pattern, text) => {
    const test = tests.get(pattern) ?? re2Test(pattern) ?? nativeTestWithTimeout(pattern);
    tests.set(pattern, test);
    return test(text);
  };
}

/** RE2 never backtracks, and reads the Go dialect that Helm charts are written in. */
function re2Test(pattern: string): Test | undefined {
  const expression = attempt(() => RE2JS.compile(RE2JS.translateRegExp(pattern)));
  return expression && ((text) => expression.matcher(text).find());
}

/** For lookarounds and back-references. A pattern that fails or times out once is disabled. */
function nativeTestWithTimeout(pattern: string): Test {
  let usable = true;
  return (text) => {
    try {
      if (!usable) return undefined;
      Object.assign(scope, { expression: new RegExp(pattern, /\\[pP]\{/.test(pattern) ? 'u' : ''), text });
      return TEST.runInContext(scope, { timeout: TIMEOUT_MS }) === true;
    } catch {
      usable = false;
      return undefined;
    }
  };
}
