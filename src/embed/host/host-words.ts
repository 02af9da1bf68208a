import { embed as de } from '../../i18n/messages/de/embed';
import { embed as en } from '../../i18n/messages/en/embed';
import { embed as es } from '../../i18n/messages/es/embed';
import { embed as fr } from '../../i18n/messages/fr/embed';

const WORDS: Record<string, typeof en> = { en, de, fr, es };

export const hostWords = (lang = ''): typeof en => WORDS[lang.slice(0, 2).toLowerCase()] ?? en;
