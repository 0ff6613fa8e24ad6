import { wordsOf } from '../cells/text';

/** Whole words of folded text. A star stands for the rest of a word, as compounds need. */
export function words(list: string): RegExp {
  const choices = list
    .trim()
    .split(/\s*,\s*/)
    .join('|')
    .replaceAll('*', '\\S*');
  // These scripts set no spaces between words.
  const unspaced =
    list.match(/[\p{Script=Han}\p{Script=Katakana}\p{Script=Hiragana}\p{Script=Hangul}ー]+/gu) ?? [];
  return new RegExp([`(?:^| )(?:${choices})(?= |$)`, ...unspaced].join('|'), 'u');
}

export function whole(list: string): RegExp {
  return new RegExp(
    `^(?:${list
      .trim()
      .split(/\s*,\s*/)
      .join('|')
      .replaceAll('*', '\\S*')})$`,
    'u',
  );
}

export function plain(text: string): string {
  return wordsOf(text.slice(0, 300).replaceAll('%', ' pct ')).join(' ');
}
