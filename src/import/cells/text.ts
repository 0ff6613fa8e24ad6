import { stripVTControlCharacters } from 'node:util';

/** A name as it should be shown: composed accents, single spaces, nothing invisible. */
export function tidy(text: string): string {
  return stripVTControlCharacters(text.slice(0, 300))
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, '')
    .trim();
}

const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ı: 'i', ø: 'o', đ: 'd', ß: 'ss' };

/** Text as it should be compared: lower case, without accents or full-width forms. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036F]/g, '')
    .replace(/[łıøđß]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize('NFC');
}

/** The folded words of a heading, also where it is written in camelCase. */
export function wordsOf(text: string): string[] {
  return fold(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
