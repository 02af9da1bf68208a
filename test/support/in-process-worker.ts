import { vi } from 'vitest';
import { parseYaml } from '../../src/form/files/parse-yaml';
import { patternEngineFor } from '../../src/form/page/use-store-for';
import { createCheckHandler } from '../../src/form/validation/create-checker';
import { answerMessages } from '../../src/lib/worker';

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

// Loaded once here, so that no form has to wait for the regex engine.
await patternEngineFor({ pattern: '' }).load();

/** Gives jsdom and Node the `Worker` that the form needs. */
export function installInProcessWorker() {
  vi.stubGlobal('Worker', InProcessWorker);
}
