import { readdirSync } from 'node:fs';

export const LANGUAGES = readdirSync('src/i18n/messages').filter((name) => !name.includes('.'));
