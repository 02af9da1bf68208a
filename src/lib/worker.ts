export type WorkerResult<Reply> = { reply: Reply } | { failure: 'timeout' | 'unavailable' };

export interface WorkerClient<Request, Reply> {
  /** `request` is told whether the worker is new, and so has no state from earlier requests. */
  ask: (request: (isNew: boolean) => Request, limitMs: number) => Promise<WorkerResult<Reply>>;
  /** Terminates the worker. The next request starts another. */
  stop: () => void;
}

/** Loading the script does not count towards a request's timeout. */
const LOAD_LIMIT_MS = 15_000;

function nextMessage<Reply>(
  worker: Worker,
  limitMs: number,
  signal: AbortSignal,
): Promise<WorkerMessage<Reply> | 'timeout'> {
  return new Promise((resolve) => {
    const finish = (message: WorkerMessage<Reply> | 'timeout'): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', fail);
      resolve(message);
    };
    const fail = (): void => finish({ failed: true });
    const timer = setTimeout(finish, limitMs, 'timeout');
    signal.addEventListener('abort', fail);
    worker.onmessage = (event: MessageEvent<WorkerMessage<Reply>>) => finish(event.data);
    worker.onerror = fail;
  });
}

/** Runs requests one at a time in a worker, which is terminated when one takes too long. It never rejects. */
export function createWorkerClient<Request, Reply>(start: () => Worker): WorkerClient<Request, Reply> {
  let worker: Worker | undefined;
  let stopping = new AbortController();
  let queue: Promise<unknown> = Promise.resolve();

  const discard = (failure: 'timeout' | 'unavailable'): WorkerResult<Reply> => {
    worker?.terminate();
    worker = undefined;
    return { failure };
  };

  async function run(
    request: (isNew: boolean) => Request,
    limitMs: number,
    signal: AbortSignal,
  ): Promise<WorkerResult<Reply>> {
    if (signal.aborted) return { failure: 'unavailable' };
    const isNew = !worker;
    const current = worker ?? start();
    worker = current;
    if (isNew) {
      const hello = await nextMessage<Reply>(current, LOAD_LIMIT_MS, signal);
      if (hello === 'timeout' || !('ready' in hello)) return discard('unavailable');
    }
    current.postMessage(request(isNew));
    const message = await nextMessage<Reply>(current, limitMs, signal);
    if (message === 'timeout') return discard('timeout');
    return 'reply' in message ? message : discard('unavailable');
  }

  return {
    ask(request, limitMs) {
      const { signal } = stopping;
      const result = queue.then(() => run(request, limitMs, signal)).catch(() => discard('unavailable'));
      queue = result;
      return result;
    },
    stop() {
      stopping.abort();
      stopping = new AbortController();
      discard('unavailable');
    },
  };
}

export type WorkerMessage<Reply> = { ready: true } | { reply: Reply } | { failed: true };

interface Scope {
  addEventListener: (type: 'message', listener: (event: MessageEvent) => void) => void;
  postMessage: (message: unknown) => void;
}

/** The worker side of `createWorkerClient`. A failure is not described: its message could quote an answer. */
export function answerMessages<Request, Reply>(scope: Scope, handle: (request: Request) => Reply): void {
  const post = (message: WorkerMessage<Reply>): void => scope.postMessage(message);
  scope.addEventListener('message', (event: MessageEvent<Request>) => {
    try {
      post({ reply: handle(event.data) });
    } catch {
      post({ failed: true });
    }
  });
  post({ ready: true });
}

/** For a validation worker. Under a policy without `unsafe-eval` it would silently leave validation to the server. */
export function reportWrongPolicy(): void {
  try {
    new Function('')();
  } catch {
    console.error(
      `${location.pathname} cannot check answers against the schema. Serve it with this policy alone: ` +
        "Content-Security-Policy: default-src 'none'; script-src 'unsafe-eval'",
    );
  }
}
