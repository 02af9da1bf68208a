import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { readShared } from './shared';

// Any call can meet a rate limit or a gateway, and the contract does not list their replies.
const GATEWAY_STATUSES = [429, 502, 503, 504];
const PLATFORM_HEADERS = ['if-match', 'idempotency-key', 'akua-context'];

let contract;

/** Read on first use, so that importing this file needs no ../shared. */
function load() {
  if (contract) return contract;
  const { paths, components } = readShared('akua/openapi.json');
  const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true }));
  ajv.addSchema({ $id: 'contract', components, paths });
  const operations = Object.entries<any>(paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      pattern: new RegExp(`(?:^|/v1)${path.replace(/\{(\w+)\}/g, '(?<$1>[^/:]+)')}$`),
      pointer: `contract#/paths/${encodeURIComponent(path.replaceAll('/', '~1'))}/${method}`,
    })),
  );
  contract = { ajv, operations };
  return contract;
}

function findOperation({ method = 'GET', url }) {
  const { pathname } = new URL(url);
  return load().operations.find(
    (each) => each.method === method.toUpperCase() && each.pattern.test(pathname),
  );
}

export const operationIds = (): string[] => load().operations.map(({ operationId }) => operationId);
export const operationIdOf = (request): string | undefined => findOperation(request)?.operationId;

/**
 * Every way in which a request and its reply break the platform's contract. `url` is absolute, `headers`
 * is anything that `new Headers()` takes, and a body is JSON text or already parsed.
 */
export function checkExchange(request, reply): string[] {
  return [...checkRequest(request), ...checkReply(request, reply)];
}

export function checkRequest(request): string[] {
  const operation = findOperation(request);
  if (!operation) return [`${request.method} ${new URL(request.url).pathname} is not in the contract`];
  const headers = new Headers(request.headers);
  const needsToken =
    operation.security?.length > 0 && !/^Bearer \S+$/.test(headers.get('authorization') ?? '');
  return [
    ...(needsToken ? ['the request has no bearer token'] : []),
    ...checkParameters(operation, new URL(request.url), headers),
    ...checkRequestBody(operation, request.body, headers),
  ].map((violation) => `${operation.operationId}: ${violation}`);
}

export function checkReply(request, { status, body }): string[] {
  const operation = findOperation(request);
  if (!operation || GATEWAY_STATUSES.includes(status)) return [];
  const documented = operation.responses[status];
  if (!documented) return [`${operation.operationId}: status ${status} is not documented`];
  // Most error replies are listed without a schema, and share this one.
  const schema = documented.content
    ? `${operation.pointer}/responses/${status}/content/application~1json/schema`
    : 'contract#/components/schemas/ApiErrorResponse';
  return checkJson(schema, body, 'reply').map((violation) => `${operation.operationId}: ${violation}`);
}

function checkParameters({ parameters = [], pattern, pointer }, url, headers) {
  const given = {
    path: pattern.exec(url.pathname).groups ?? {},
    query: Object.fromEntries(url.searchParams),
    header: Object.fromEntries([...headers].filter(([name]) => PLATFORM_HEADERS.includes(name))),
  };
  const undeclared = Object.entries(given).flatMap(([place, values]) =>
    Object.keys(values)
      .filter((name) => !parameters.some((each) => each.in === place && each.name === name))
      .map((name) => `${place} ${name} is not a parameter`),
  );
  const wrong = parameters.flatMap(({ in: place, name, required, schema }, index) => {
    const text = given[place][name];
    if (text === undefined) return required ? [`${place} ${name} is missing`] : [];
    const value = schema.type === 'integer' && /^-?\d+$/.test(text) ? Number(text) : text;
    return checkValue(`${pointer}/parameters/${index}/schema`, value, `${place} ${name}`);
  });
  return [...undeclared, ...wrong];
}

function checkRequestBody({ requestBody, pointer }, body, headers) {
  if (body === undefined || body === null || body === '')
    return requestBody?.required ? ['the body is missing'] : [];
  if (!requestBody) return ['the operation takes no body'];
  if (!headers.get('content-type')?.startsWith('application/json')) return ['the content-type is not JSON'];
  return checkJson(`${pointer}/requestBody/content/application~1json/schema`, body, 'body');
}

function checkJson(schema, body, name) {
  let value = body;
  try {
    if (typeof body === 'string') value = JSON.parse(body);
  } catch {
    return [`${name} is not JSON`];
  }
  return checkValue(schema, value, name);
}

function checkValue(schema, value, name) {
  const validate = load().ajv.getSchema(schema);
  return validate(value)
    ? []
    : validate.errors.map(({ instancePath, message }) => `${name}${instancePath} ${message}`);
}
