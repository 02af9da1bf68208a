const PARENT_POLL_MS = 500;

/** Closes on SIGTERM or Ctrl-C, once: under npm, one Ctrl-C arrives twice. */
export function stopOnSignal(close: () => Promise<void>): void {
  new Promise<unknown>((stop) => {
    process.on('SIGTERM', stop).on('SIGINT', stop);
    if (isOwnNpmScript()) onParentExit(() => stop('orphaned'));
  })
    .then(close)
    .then(() => process.exit(0));
}

function isOwnNpmScript(): boolean {
  const { npm_package_name: name, npm_lifecycle_event: script } = process.env;
  return name === 'offer-wizard' && (script === 'start' || script === 'dev');
}

/** npm passes SIGTERM to the script's shell, and some shells end without passing it on. */
function onParentExit(callback: () => void): void {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && callback(), PARENT_POLL_MS).unref();
}
