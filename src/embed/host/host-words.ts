import { embed as en } from '../../ui/messages/en/embed';

const WORDS: Record<string, typeof en> = { en };

export const hostWords = (lang = ''): typeof en => WORDS[lang.slice(0, 2).toLowerCase()] ?? en;
