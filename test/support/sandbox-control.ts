/** The sandbox's control API, as tests use it. */
export function sandboxControl(url) {
  async function call(method, path, body?) {
    const response = await fetch(`${url}/sandbox${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text ? JSON.parse(text) : undefined;
  }

  const inspect = (offer) => call('GET', `/offers/${offer.short_hash}`);

  return {
    url,
    call,
    inspect,
    /** Simulated waits are instant unless the test says otherwise. */
    createOffer: ({ simulate = {}, ...offer }: any = {}) =>
      call('POST', '/offers', {
        product_name: 'Test App',
        seller_name: 'Test Seller',
        ...offer,
        simulate: { step_ms: 0, ...simulate },
      }),
    changeOffer: (offer, change) => call('PATCH', `/offers/${offer.short_hash}`, change),
    /** Changes the offer's latest draft. */
    changeDraft: async (offer, change) =>
      call('PATCH', `/drafts/${(await inspect(offer)).drafts.at(-1).id}`, change),
    addWorkspaces: async (email, names) => (await call('POST', '/workspaces', { email, names })).ids,
    addFault: (fault) => call('POST', '/faults', fault),
    token: async (email, options = {}) => (await call('POST', '/tokens', { email, ...options })).access_token,
    latestCode: async (email) => (await call('GET', `/inbox.json?to=${encodeURIComponent(email)}`))[0]?.code,
  };
}
