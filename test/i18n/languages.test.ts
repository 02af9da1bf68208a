import { expect, test } from 'vitest';
import { loadLocale } from '../../src/i18n/load-locale';
import { en } from '../../src/i18n/messages/en';
import { translationFor } from '../../src/i18n/messages/translations';
import { PREVIEW_MESSAGES } from '../../src/i18n/use-preview-messages';

test.each([
  [['de-CH'], 'de-CH', 'Weiter'],
  [[null, 'ja', 'FR_ca', 'en'], 'fr-CA', 'Continuer'],
  [['not a tag', 'es-419'], 'es-419', 'Continuar'],
  [['en-GB', 'de'], 'en-GB', 'Continue'],
  [['ja', ''], 'en', 'Continue'],
])('the wishes %j give %s', async (wishes, tag, word) => {
  const locale = await loadLocale(wishes);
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

test.each(['de', 'fr', 'es'])('every message in %s shows what the English one shows', async (language) => {
  expect(argumentsShown(await translationFor(language).all())).toEqual(argumentsShown(en));
  expect(argumentsShown(PREVIEW_MESSAGES[language])).toEqual(argumentsShown(PREVIEW_MESSAGES.en));
});
