import { decodeJwt } from 'jose';

/** Signs a tab in with a token from the control API. `more` is what else the tab has stored, by key. */
export function seedSession(page, accessToken, more = {}) {
  const claims = decodeJwt(accessToken);
  const account = { id: claims.sub, email: claims.email, emailVerified: claims.email_verified };
  return page.addInitScript(
    (entries) => {
      if (location.protocol !== 'http:' || sessionStorage.getItem('offer-wizard:session')) return;
      for (const [key, value] of entries)
        sessionStorage.setItem(`offer-wizard:${key}`, JSON.stringify({ version: 1, ...value }));
    },
    Object.entries<any>({ session: { account, accessToken }, ...more }),
  );
}
