import { useLocaleTag } from './locale';
import { preview } from './messages/en/preview';
import { byLanguage, languageOf, type PreviewMessages } from './messages/messages';

const MESSAGES = byLanguage(
  import.meta.glob<PreviewMessages>('./messages/*/preview.ts', { import: 'preview', eager: true }),
);

export function usePreviewMessages(): PreviewMessages {
  return MESSAGES.get(languageOf(useLocaleTag())) ?? preview;
}
