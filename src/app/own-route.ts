import { shortHash } from '../offer/link';

/** The hash of the offer that a path of this site leads to. */
export function offerHashIn(pathname: string, baseUrl: string): string | undefined {
  const prefix = `${new URL(baseUrl).pathname}i/`;
  return pathname.startsWith(prefix) ? shortHash(pathname.slice(prefix.length)) : undefined;
}

/** Rebuilds a return address from its hash and language, so that it cannot be anything but an offer of ours. */
export function ownRoute(returnTo: string | undefined, baseUrl: string): string | undefined {
  const [pathname = '', query] = (returnTo ?? '').split('?');
  const hash = offerHashIn(pathname, baseUrl);
  const lang = new URLSearchParams(query).get('lang');
  return hash && `/i/${hash}${lang ? `?${new URLSearchParams({ lang })}` : ''}`;
}

/** Puts the offer that a sign-in began at into the address bar. For use before the router has read the address. */
export function leaveCallback(returnTo: string | undefined, baseUrl: string): void {
  const route = ownRoute(returnTo, baseUrl);
  if (route) history.replaceState(null, '', baseUrl + route.slice(1));
}
