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
