const WORD = /\p{Lu}{2,}s(?!\p{Ll})|IPv\d|\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}\d]+/gu;
const ACRONYMS = new Set(
  `acl api arn aws ca cidr cors cpu crd css csv db dns fqdn gb gcp gid gpu grpc ha hpa html http https id imap io ip
  json jvm jwt ldap mb oidc os pdb pvc ram rbac s3 saml sdk smtp sql ssh ssl sso tcp tls ttl udp ui uid uri url uuid
  vpc vpn xml yaml`.split(/\s+/),
);

function spell(word: string, shouted: boolean): string {
  const lower = word.toLowerCase();
  if (ACRONYMS.has(lower)) return word.toUpperCase();
  if (lower.endsWith('s') && ACRONYMS.has(lower.slice(0, -1))) return `${word.slice(0, -1).toUpperCase()}s`;
  return !shouted && /^\p{Lu}{2}/u.test(word) ? word : lower;
}

/** A name in sentence case with its acronyms kept: `dbTlsURL` is "DB TLS URL". */
export function labelFromName(name: string): string {
  const words = name.match(WORD) ?? [];
  const shouted = words.length > 1 && name === name.toUpperCase();
  const label = words.map((word) => spell(word, shouted)).join(' ');
  return label === '' ? name.trim() || '""' : label.charAt(0).toUpperCase() + label.slice(1);
}

/** The title, unless it only repeats the name as written or capitalised. `MySQL` for `mysql` says more. */
export function labelFromTitle(title: string | undefined, name: string): string {
  const rest = name.slice(1);
  const repeats = [name, ...[rest, rest.toLowerCase()].map((end) => name.charAt(0).toUpperCase() + end)];
  return title === undefined || repeats.includes(title) ? labelFromName(name) : title;
}
