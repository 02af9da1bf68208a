/** Closes on SIGTERM or Ctrl-C, once: under npm, one Ctrl-C arrives twice. */
export function stopOnSignal(close: () => Promise<void>): void {
  new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve))
    .then(close)
    .then(() => process.exit(0));
}
