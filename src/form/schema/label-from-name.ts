const WORD = /\p{Lu}{2,}s(?!\p{Ll})|IPv\d|\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}\d]+/gu;
const ACRONYMS = new Set(
  `acl api arn aws ca cidr cors cpu crd css csv db dns fqdn gb gcp gid gpu grpc ha hpa html http https id imap io ip
  json jvm jwt ldap mb oidc os pdb pvc ram rbac s3 saml sdk smtp sql ssh ssl sso tcp tls ttl udp ui uid uri url uuid
  vpc vpn xml yaml`.split(/\s+/),
);

function formatWord(word: string, isAllCaps: boolean): string {
  const lower = word.toLowerCase();
  if (ACRONYMS.has(lower)) return word.toUpperCase();
  if (lower.endsWith('s') && ACRONYMS.has(lower.slice(0, -1))) return `${word.slice(0, -1).toUpperCase()}s`;
  return !isAllCaps && /^\p{Lu}{2}/u.test(word) ? word : lower;
}

/** A name in sentence case with its acronyms kept: `dbTlsURL` is "DB TLS URL". */
export function labelFromName(name: string): string {
  const words = name.match(WORD) ?? [];
  const isAllCaps = words.length > 1 && name === name.toUpperCase();
  const label = words.map((word) => formatWord(word, isAllCaps)).join(' ');
  return label === '' ? name.trim() || '""' : label.charAt(0).toUpperCase() + label.slice(1);
}

/** The title, unless it is just the name, as written or capitalised. `MySQL` for `mysql` is kept. */
export function labelFromTitle(title: string | undefined, name: string): string {
  const rest = name.slice(1);
  const sameAsName = [name, ...[rest, rest.toLowerCase()].map((end) => name.charAt(0).toUpperCase() + end)];
  return title === undefined || sameAsName.includes(title) ? labelFromName(name) : title;
}
