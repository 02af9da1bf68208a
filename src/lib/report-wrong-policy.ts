/** For a validation worker. Where it may not compile code its checks are left to the server, which nobody would notice. */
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
