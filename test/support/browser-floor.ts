import { createRequire } from 'node:module';
import { BROWSER_FLOOR } from '../../src/tooling/browser-floor';

/** MDN's compatibility data. */
export const compat = createRequire(import.meta.url)('@mdn/browser-compat-data');

const FLOOR = BROWSER_FLOOR.map((target) => {
  const [, name, version] = /^([a-z]+)(.+)$/.exec(target);
  return [name === 'ios' ? 'safari_ios' : name, Number(version)] as const;
});

const addedIn = ({ version_added, flags, prefix, alternative_name }) =>
  flags || prefix || alternative_name ? Number.NaN : Number(String(version_added).replace('≤', ''));

/** Whether a browser of the floor lacks this entry of the data. */
export const isTooNew = ({ __compat }) =>
  Boolean(__compat) &&
  FLOOR.some(([browser, oldest]) =>
    [__compat.support[browser] ?? []].flat().every((support) => !(addedIn(support) <= oldest)),
  );

const entries = (node) => Object.entries<any>(node).filter(([key]) => key !== '__compat');

/** The API as `{ owner, name, tooNew }`. A global has no owner, and a constructor has its owner's name. */
export const apis = [compat.api, compat.javascript.builtins, compat.javascript.builtins.Intl].flatMap(
  (group) =>
    entries(group).flatMap(([owner, node]) => [
      ...(group === compat.javascript.builtins.Intl
        ? []
        : [{ owner: '', name: owner, tooNew: isTooNew(node) }]),
      ...entries(node)
        .map(([key, member]) => ({
          owner,
          name: key.replace(/_static$/, ''),
          isStatic: key.endsWith('_static'),
          tooNew: isTooNew(member),
        }))
        // The other keys with an underscore describe events, parameters and behaviour.
        .filter(({ name }) => /^[a-z\d]+$/i.test(name)),
    ]),
);
