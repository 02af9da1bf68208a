import { expect, test } from 'vitest';
import { loadLocale } from '../../src/i18n/locale';
import { LANGUAGES } from '../support/languages';

test.each([
  [['de-CH'], 'de-CH', 'Weiter'],
  [[null, 'ja', 'FR_ca', 'en'], 'fr-CA', 'Continuer'],
  [['not a tag', 'es-419'], 'es-419', 'Continuar'],
  [['en-GB', 'de'], 'en-GB', 'Continue'],
  [['ja', ''], 'en', 'Continue'],
])('the preferred languages %j give %s', async (preferred, tag, word) => {
  const locale = await loadLocale(preferred);
  expect([locale.tag, locale.messages.common.continue]).toEqual([tag, word]);
});

const MARKS = ['⟦0⟧', '⟦1⟧'];

/** Which of its arguments each message shows. A type cannot tell that a translation has dropped one. */
function argumentsShown(messages) {
  const values = MARKS.map((text) => ({ n: 7, text, toString: () => text }));
  return Object.fromEntries(
    Object.entries<any>(messages).map(([key, message]) => {
      if (typeof message === 'object') return [key, argumentsShown(message)];
      const text = typeof message === 'function' ? message(...values) : message;
      return [key, text && MARKS.filter((mark) => text.includes(mark))];
    }),
  );
}

async function catalogue(language) {
  const files = ['landing', 'order', 'preview'].map(
    (file) => import(`../../src/i18n/messages/${language}/${file}.ts`),
  );
  return Object.assign({}, ...(await Promise.all(files)));
}

test.each(LANGUAGES.filter((language) => language !== 'en'))(
  'every message in %s shows what the English one shows',
  async (language) => {
    expect(argumentsShown(await catalogue(language))).toEqual(argumentsShown(await catalogue('en')));
  },
);
