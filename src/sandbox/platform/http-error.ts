export type ErrorStatus = 400 | 401 | 403 | 404 | 409 | 413 | 422 | 429;
export type ErrorDetail = { message: string; path?: string[]; metadata?: Record<string, string> };

/** Thrown anywhere in a handler, and sent as a response in the API's error format. */
export class HttpError extends Error {
  readonly status: ErrorStatus;
  readonly details: ErrorDetail[];

  constructor(status: ErrorStatus, details: string | ErrorDetail[]) {
    super(typeof details === 'string' ? details : details[0]?.message);
    this.status = status;
    this.details = typeof details === 'string' ? [{ message: details }] : details;
  }

  toResponse(headers?: Record<string, string>): Response {
    const errors = this.details.map((detail) => ({ code: this.status, ...detail }));
    return Response.json({ success: false, errors, result: {} }, { status: this.status, headers });
  }
}

export function fieldError(status: ErrorStatus, key: string, message: string): HttpError {
  return new HttpError(status, [{ message, path: [key] }]);
}

export function orNotFound<Row>(row: Row | undefined, resource: string): Row {
  if (row === undefined) throw new HttpError(404, `There is no such ${resource}.`);
  return row;
}
