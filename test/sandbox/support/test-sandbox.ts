import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startSandbox } from '../../../src/sandbox/start-sandbox';
import { checkReply, checkRequest, operationIdOf } from '../../support/contract';
import { sharedIsMissing } from '../../support/shared';

const hasContract = !sharedIsMissing('akua/openapi.json');

/** Stands in for the built app, which these tests do not need. */
export const configOnly = (config) =>
  new Hono().get('/config.json', (c) => c.json(config)).get('*', (c) => c.text('wizard'));

async function send(url, init) {
  const response = await fetch(url, init);
  const text = await response.text();
  const isJson = response.headers.get('content-type')?.includes('json');
  return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : text };
}

/** A sandbox for this file's tests. Every API exchange made through it is held to the contract. */
export function testSandbox(options = () => ({})) {
  // Without the contract the tests still run, and this stands in the report for the check that they lack.
  if (!hasContract) test.skip('every API exchange in this file is held to the contract', () => {});
  let running;
  const sandbox = {
    url: '',
    lines: [] as string[],
    /** The operations that have answered with success. */
    succeeded: new Set<string | undefined>(),
    control: (method, path, body?) =>
      send(`${sandbox.url}/sandbox${path}`, { method, body: JSON.stringify(body) }),
    report: async (offer) => (await sandbox.control('GET', `/offers/${offer.short_hash}`)).body,
    seller: () => client(sandbox, running.workspaceToken),
    as: (token?) => client(sandbox, token),

    async offer(terms = {}) {
      const simulate = { step_ms: 0, ...(terms as any).simulate };
      const { status, body } = await sandbox.control('POST', '/offers', {
        product_name: 'Notes',
        ...terms,
        simulate,
      });
      expect(status, JSON.stringify(body)).toBe(201);
      return body;
    },

    async customer({ email = `${randomUUID()}@example.com`, ...claims }: any = {}) {
      const { body } = await sandbox.control('POST', '/tokens', { email, ...claims });
      return { email, ...client(sandbox, body.access_token) };
    },
  };
  beforeAll(async () => {
    running = await startSandbox({
      port: 0,
      wizard: configOnly,
      log: (line) => sandbox.lines.push(line),
      ...options(),
    });
    sandbox.url = running.url;
  });
  afterAll(() => running.close());
  return sandbox;
}

function client(sandbox, token) {
  async function call(method, path, body?, extraHeaders = {}) {
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...extraHeaders,
    };
    const request = { method, url: `${sandbox.url}/v1${path}`, headers, body: JSON.stringify(body) };
    const reply = await send(request.url, request);
    if (hasContract) {
      // Only a request that fits the contract may succeed, and only such a request has a documented reply.
      const broken = checkRequest(request);
      if (reply.status < 400) expect(broken).toEqual([]);
      if (broken.length === 0) expect(checkReply(request, reply)).toEqual([]);
      if (reply.status < 400) sandbox.succeeded.add(operationIdOf(request));
    }
    return reply;
  }
  const act = (draft, action, body?) =>
    call('POST', `/order_drafts/${draft.id}${action}`, body, { 'if-match': draft.etag });
  const start = (offer, headers?) => call('POST', `/offers/${offer.id}/order_drafts`, undefined, headers);
  const get = (path, headers?) => call('GET', path, undefined, headers);
  const submit = (draft, field_values = {}) => act(draft, ':submitConfiguration', { field_values });
  const withWorkspace = async (offer) =>
    (await act((await start(offer)).body, ':selectWorkspace', { kind: 'new' })).body;
  return {
    token,
    call,
    get,
    act,
    start,
    submit,
    withWorkspace,
    resolve: (offer) => get(`/offers:resolve?short_hash=${offer.short_hash}`),
    read: async (draft) => (await get(`/order_drafts/${draft.id}`)).body,
    /** Starts an order and submits these values. */
    order: async (offer, values?) => submit(await withWorkspace(offer), values),
  };
}
