/** Pasted text to cells, and cells to numbers. Files take the importer's road and arrive as cells. */
import { parseNumber } from '../text/numbers';

/** One row per line, blank ones included, so that errors can name the line. */
export function splitCells(text: string, assets: readonly string[]): string[][] {
  const lines = text.split(/\r\n|\r|\n/);
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, '').trim());
  // The comma of "SPY 1,200" belongs to the number; that of "S&P 500,12" does not.
  const commaSeparates = (line: string): boolean =>
    /(^|\D),|,\D/.test(line) || assets.some((asset) => line.startsWith(`${asset},`));
  const separator =
    ['\t', ';'].find((mark) => unquoted.some((line) => line.includes(mark))) ??
    (unquoted.some(commaSeparates) ? ',' : null);
  return lines.map((line) => (separator ? splitAt(separator, line) : splitLastWord(line)));
}

function splitAt(separator: string, line: string): string[] {
  const cell = new RegExp(`${separator} *(?:"((?:[^"]|"")*)" *(?=${separator}|$)|([^${separator}]*))`, 'g');
  return [...(separator + line).matchAll(cell)].map(
    ([, quoted, plain]) => plain ?? quoted.replaceAll('""', '"'),
  );
}

function splitLastWord(line: string): string[] {
  const words = line
    .trim()
    .replace(/\s+(?=[%\p{Sc}]$)/u, '')
    .split(/\s+/);
  return words.length > 1 ? [words.slice(0, -1).join(' '), words[words.length - 1]] : words;
}

export type DecimalMark = '.' | ',';

/** NaN unless the whole cell is a number with that decimal mark and well-placed thousands. */
export function readAmount(cell: string, decimal: DecimalMark): number {
  return parseNumber(cell, decimal === '.' ? 'point' : 'comma');
}

/** The mark under which more of the cells are numbers; a point where the cells cannot tell. */
export function decimalMarkOf(cells: string[]): { decimal: DecimalMark; doubtful: string | undefined } {
  const readable = (mark: DecimalMark): string[] =>
    cells.filter((cell) => !Number.isNaN(readAmount(cell, mark)));
  const [withPoint, withComma] = [readable('.'), readable(',')];
  return {
    decimal: withComma.length > withPoint.length ? ',' : '.',
    doubtful:
      withComma.length === withPoint.length
        ? withPoint.find((cell) => readAmount(cell, '.') !== readAmount(cell, ','))
        : undefined,
  };
}
