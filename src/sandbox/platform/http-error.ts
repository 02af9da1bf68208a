export type RefusalStatus = 400 | 401 | 403 | 404 | 409 | 413 | 422 | 429;
export type Reason = { message: string; path?: string[]; metadata?: Record<string, string> };

/** A request that the platform turns down. Thrown anywhere, answered in the API's error shape. */
export class Refusal extends Error {
  readonly status: RefusalStatus;
  readonly reasons: Reason[];

  constructor(status: RefusalStatus, reasons: string | Reason[]) {
    super(typeof reasons === 'string' ? reasons : reasons[0]?.message);
    this.status = status;
    this.reasons = typeof reasons === 'string' ? [{ message: reasons }] : reasons;
  }

  toResponse(headers?: Record<string, string>): Response {
    const errors = this.reasons.map((reason) => ({ code: this.status, ...reason }));
    return Response.json({ success: false, errors, result: {} }, { status: this.status, headers });
  }
}

export function fieldError(status: RefusalStatus, key: string, message: string): Refusal {
  return new Refusal(status, [{ message, path: [key] }]);
}

export function found<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new Refusal(404, `There is no such ${what}.`);
  return row;
}
