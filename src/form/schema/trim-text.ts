/** Controls, soft hyphen, zero-width characters, direction marks and fillers. */
export const INVISIBLE =
  /[\p{Cc}\u00ad\u061c\u115f\u1160\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2069\u3164\ufeff\uffa0]/u;

const isBlank = (character: string): boolean => character.trim() === '' || INVISIBLE.test(character);
const isLineEnd = (character: string): boolean => character === '\n' || character === '\r';

function trimEnds(text: string, drops: (character: string) => boolean): string {
  let [start, end] = [0, text.length];
  while (start < end && drops(text.charAt(start))) start++;
  while (end > start && drops(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Takes white space and invisible characters off both ends. */
export const trimText = (text: string): string => trimEnds(text, isBlank);

export const trimLineEnds = (text: string): string => trimEnds(text, isLineEnd);

/** Tabs and line ends do not count, because they show as white space. */
export const hasInvisible = (text: string): boolean => INVISIBLE.test(text.replace(/[\t\r\n]/g, ''));
