/** With `proxyApi`, the page calls each endpoint by its name under this path, and `serve` resolves its URL. */
export const SIGN_IN_PROXY_PATH = 'api/sign-in/';

/** The method of each endpoint. All but `discovery` are named as in the discovery document, minus `_endpoint`. */
export const OIDC_ENDPOINTS = {
  discovery: 'GET',
  token: 'POST',
  userinfo: 'GET',
  revocation: 'POST',
} as const;

/** The method of each endpoint, by its path under `deviceFlow.baseUrl`. */
export const DEVICE_ENDPOINTS = {
  'device/code': 'POST',
  'device/token': 'POST',
  'get-session': 'GET',
  'sign-out': 'POST',
} as const;

export type SignInEndpoint = keyof typeof OIDC_ENDPOINTS | keyof typeof DEVICE_ENDPOINTS;

/** Microsoft Entra takes only one `prompt` value, and redeems a single-page app's code only with an `Origin`. */
export const isEntra = (discovery: object): boolean => 'cloud_instance_name' in discovery;
