/**
 * The secrets that Generate made in this tab. The form adds them and the last step lists them. They are held in
 * this module only, so a reload forgets them.
 */

export interface GeneratedSecret {
  label: string;
  value: string;
}

const labelByValue = new Map<string, string>();
const sentByOrder = new Map<string, GeneratedSecret[]>();

export function rememberGenerated({ label, value }: GeneratedSecret): void {
  labelByValue.set(value, label);
}

function generatedIn(value: unknown): GeneratedSecret[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(generatedIn);
  if (typeof value !== 'string') return [];
  const label = labelByValue.get(value);
  return label === undefined ? [] : [{ label, value }];
}

export const generatedFor = (orderId: string): GeneratedSecret[] => sentByOrder.get(orderId) ?? [];

/** Records which of them a payload holds. Returns a function that undoes this, for when the payload is refused. */
export function noteGeneratedSent(orderId: string, payload: unknown): () => void {
  const before = generatedFor(orderId);
  const distinct = new Map(generatedIn(payload).map((secret) => [secret.value, secret]));
  sentByOrder.set(orderId, [...distinct.values()]);
  return () => sentByOrder.has(orderId) && sentByOrder.set(orderId, before);
}

export function forgetGenerated(): void {
  labelByValue.clear();
  sentByOrder.clear();
}
