/** 128 random bits. `randomUUID` is missing in a frame on a plain http site. */
export function randomId(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('-');
}
