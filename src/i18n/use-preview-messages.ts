import { useLocaleTag } from './locale';
import { preview as de } from './messages/de/preview';
import { preview as en } from './messages/en/preview';
import { preview as es } from './messages/es/preview';
import { preview as fr } from './messages/fr/preview';
import type { PreviewMessages } from './messages/messages';
import { languageOf } from './messages/translations';

export const PREVIEW_MESSAGES: Record<string, PreviewMessages> = { en, de, es, fr };

export function usePreviewMessages(): PreviewMessages {
  return PREVIEW_MESSAGES[languageOf(useLocaleTag())] ?? en;
}
