import type { Plugin } from 'vite';

const HINT = '//# allFunctionsCalledOnLoad\n';
/** Smaller scripts compile too quickly for the hint to matter. */
const MIN_LENGTH = 10_000;

/**
 * Has Chromium compile each large script whole on a background thread, and not function by function on the main
 * thread. docs/performance.md gives what that saves on the return from sign-in.
 */
export function compileHint(): Plugin {
  return {
    name: 'compile-hint',
    apply: 'build',
    applyToEnvironment: ({ name }) => name === 'client',
    generateBundle: {
      // After Vite has put its own code at the top of each chunk: the hint counts only before any code.
      order: 'post',
      handler(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === 'chunk' && file.code.length > MIN_LENGTH) file.code = HINT + file.code;
        }
      },
    },
  };
}
