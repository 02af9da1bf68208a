export type WorkerMessage<Reply> = { ready: true } | { reply: Reply } | { failed: true };

interface Scope {
  addEventListener: (type: 'message', listener: (event: MessageEvent) => void) => void;
  postMessage: (message: unknown) => void;
}

/** The worker's side of `createWorkerClient`. A failure is not described: its message could quote an answer. */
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
