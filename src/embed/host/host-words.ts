import { embed as de } from '../../ui/messages/de/embed';
import { embed as en } from '../../ui/messages/en/embed';
import { embed as es } from '../../ui/messages/es/embed';
import { embed as fr } from '../../ui/messages/fr/embed';

const WORDS: Record<string, typeof en> = { en, de, fr, es };

export const hostWords = (lang = ''): typeof en => WORDS[lang.slice(0, 2).toLowerCase()] ?? en;
