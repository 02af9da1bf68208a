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
