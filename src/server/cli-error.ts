/** An error that the user can fix. It is printed without a stack trace. */
export class CliError extends Error {}

export function printFailure(error: unknown): void {
  console.error(error instanceof CliError ? error.message : error);
  process.exitCode = 1;
}

/** The `code` of a Node error or of its cause, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return 'code' in error && typeof error.code === 'string' ? error.code : errorCode(error.cause);
}
