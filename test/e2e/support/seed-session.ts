/** Signs a tab in with a token from the control API, where the emailed code cannot give what the test needs. */
export function seedSession(page, accessToken, accountChange = {}) {
  const claims = JSON.parse(Buffer.from(accessToken.split('.')[1], 'base64url').toString());
  const account = {
    id: claims.sub,
    email: claims.email,
    emailVerified: claims.email_verified,
    ...accountChange,
  };
  return page.addInitScript(
    (session) => {
      if (location.protocol === 'http:' && !sessionStorage.getItem('offer-wizard:session')) {
        sessionStorage.setItem('offer-wizard:session', session);
      }
    },
    JSON.stringify({ version: 1, account, accessToken }),
  );
}
