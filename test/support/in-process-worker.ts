import { vi } from 'vitest';
import { parseYaml } from '../../src/form/files/parse-yaml';
import { testWithRe2 } from '../../src/form/schema/linear-patterns';
import { setPatternEngine } from '../../src/form/schema/patterns';
import { createCheckHandler } from '../../src/form/validation/create-checker';
import { answerMessages } from '../../src/lib/answer-messages';

/** Runs the real handler of the form's validation or YAML worker on this thread. It has no time limit. */
export class InProcessWorker {
  onmessage = null;
  onerror = null;
  #receive;
  #ended = false;

  constructor(url) {
    const scope = {
      addEventListener: (_type, listener) => {
        this.#receive = listener;
      },
      postMessage: (message) => this.#deliver(message, (event) => this.onmessage?.(event)),
    };
    answerMessages<any, any>(
      scope,
      String(url).includes('validation.worker') ? createCheckHandler() : parseYaml,
    );
  }

  #deliver(message, listener) {
    const data = structuredClone(message);
    queueMicrotask(() => this.#ended || listener({ data }));
  }

  postMessage(message) {
    this.#deliver(message, this.#receive);
  }

  terminate() {
    this.#ended = true;
  }
}

/** Gives jsdom and Node the `Worker` that the form needs, and the regex engine without a wait. */
export function installInProcessWorker() {
  setPatternEngine(testWithRe2);
  vi.stubGlobal('Worker', InProcessWorker);
}
