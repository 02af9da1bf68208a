import type { Config } from '../../api/config';
import { COMMON_HEADERS, pagePolicy } from '../security-headers';
import { type Resource, sendResource } from '../static/resource';
import { watchSignInOrigins } from './sign-in-origins';

type SendPage = (request: Request, path: string, query: URLSearchParams) => Promise<Response>;

export function createPages(config: Config, basePath: string, files: Map<string, Resource>): SendPage {
  const signInOrigins = watchSignInOrigins(config.oidc?.issuer);
  const html = new TextDecoder().decode(files.get('index.html')?.identity);
  const identity = Buffer.from(html.replace('<base href="/"', `<base href="${basePath}"`));
  return async (request) => {
    await signInOrigins.ready();
    const headers = {
      ...COMMON_HEADERS,
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-cache',
      'content-security-policy': pagePolicy(config, signInOrigins.current(), []),
    };
    return sendResource({ headers, identity }, request);
  };
}
