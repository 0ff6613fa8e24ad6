import { isUtf8 } from 'node:buffer';
import { isWrittenDate } from '../cells/dates';
import { isKnownHeading } from '../cells/headings';
import { quote, type Notes } from '../notes';
import { bestBy, countOf } from '../samples';
import { chardet, iconv } from './encodings';

export const CODE_PAGES = [
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'gb18030', label: 'Simplified Chinese' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-kr', label: 'Korean' },
  { value: 'big5', label: 'Traditional Chinese' },
  { value: 'euc-jp', label: 'Japanese, Unix' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'windows-874', label: 'Thai' },
  { value: 'iso-8859-2', label: 'Central European, Unix' },
  { value: 'koi8-r', label: 'Cyrillic, Unix' },
  { value: 'macintosh', label: 'Western European, Mac' },
];

/** The code page that turns the most cells into known words; between equals, the likeliest. */
export function guessCodePage(bytes: Buffer, notes: Notes): string {
  const cells = foreignCells(bytes);
  const sample = Buffer.from(cells.join('\n'), 'latin1');
  const runs = cells.join(' ').match(/[\x80-\xff]+/g) ?? [];
  if (countOf(runs, (run) => isUtf8(Buffer.from(run, 'latin1'))) > runs.length * 0.6) return 'utf-8';

  const likelihoods = new Map(
    chardet()
      .analyse(sample)
      .map(({ name, confidence }) => [name.toLowerCase(), confidence / 100]),
  );
  const best = bestBy(CODE_PAGES, ({ value }) => {
    const texts = iconv().decode(sample, value).split('\n');
    const known = countOf(texts, (text) => isKnownHeading(text) || isWrittenDate(text));
    const garbled = countOf(texts, (text) => GARBLED.test(text));
    const prior = value === 'windows-1252' ? 0.9 : (likelihoods.get(value) ?? 0) * 0.8;
    const isTelling = SIGNS[value]?.({ text: texts.join(), cells, runs }) ?? false;
    return 2 * (known - garbled) + prior + Number(isTelling);
  });
  const encoding = best?.value ?? 'windows-1252';
  const example = iconv().decode(sample, encoding).split('\n')[0];
  notes.warn(`The file is not Unicode. It was read as ${encoding}, which gives ${quote(example)}.`);
  return encoding;
}

/** The sample as one code page decodes it, and undecoded: its cells, and its runs of bytes beyond ASCII. */
interface Evidence {
  text: string;
  cells: string[];
  runs: string[];
}

/** These code pages' bytes also spell Chinese characters, so each needs a sign of its own. */
const SIGNS: Partial<Record<string, (evidence: Evidence) => boolean>> = {
  shift_jis: isJapanese,
  'euc-kr': isKorean,
  'windows-1251': isCapitalised,
  'windows-1253': isCapitalised,
};

const KANA = /[\u3041-\u30FC]{2}/;
const KANJI_BYTES = /^([\x88-\x98][\x40-\xfc]){3,}$/;
const CAPITALISED_BYTES = /^(?=.{4})([\xc0-\xdf][\xe0-\xff]{2,})+$/;
const COMMON_SYLLABLES = new Set(
  `가각간감강개거건검게결경계고곡골공과관광교구국권그극글금급기나남내네넥노농뉴니닉다단달담당대더데덱도독동두드디
   라락란래랜러레로론롯료루류률르리릭린림립마만매맥머메명모목몰무문물미민바박반발방배백버벌베변보복본부북분브비
   사산삼상생서석선설성세센셀소손솔수순술스슨시식신실심아안알암액앤야약양어업에엔엘여역연열영예오온올외용우운
   워원월웨위유율융은음의이익인일임입자작장재저적전점정제조종주준중증지진차창채천철첨청체총최축출츠치카케코콘
   크클타탁탄태택터테텍텔토통투트티파판팩퍼펀페평포품프플피하학한합항해행헬현협형호홀화환황회효후휴흥희`,
);

function isJapanese({ text, cells }: Evidence): boolean {
  return KANA.test(text) || cells.some((cell) => KANJI_BYTES.test(cell));
}

function isCapitalised({ runs }: Evidence): boolean {
  return runs.every((run) => CAPITALISED_BYTES.test(run));
}

function isKorean({ text }: Evidence): boolean {
  const foreign = text.match(/\P{ASCII}/gu) ?? [];
  return (
    foreign.length >= 3 && countOf(foreign, (letter) => COMMON_SYLLABLES.has(letter)) > 0.75 * foreign.length
  );
}

/** What text in the wrong code page looks like: heaps of accents, mixed scripts, capitals mid-word. */
const GARBLED =
  /[\uFFFD\u0080-\u009F\p{Co}\uFF61-\uFF9F]|[\u00A1-\u024F]{4}|[a-z][\p{Script=Cyrillic}\p{Script=Greek}]|\p{Ll}(?![A-Z])\p{Lu}|\p{L}[³¹¼-¾¦¨¬¯±¶¸÷×]/u;

/** The first distinct cells that hold bytes beyond ASCII, one character to a byte. */
function foreignCells(bytes: Buffer): string[] {
  const first = bytes.findIndex((byte) => byte > 127);
  const text = bytes.toString('latin1', Math.max(0, first - 100), first + 500_000);
  const cells = text.split(/[\r\n,;\t"]/).filter((cell) => /[\x80-\xff]/.test(cell));
  return [...new Set(cells)].slice(0, 100).map((cell) => cell.slice(0, 400));
}
