export type Cell = string | number | null;

export interface Column<Row> {
  /** Also names the slot that replaces the cell's content. */
  key: string;
  label: string;
  /** What is sorted and saved. A column without it, such as one of buttons, is left out of the CSV. */
  value?: (row: Row) => Cell;
  /** Writes a numeric value, and aligns the column right. */
  format?: (value: number | null) => string;
  /** Colours the text by its leading plus or minus. */
  signed?: boolean;
  /** A swatch before the text. */
  color?: (row: Row) => string;
  align?: 'left' | 'right';
  width?: string;
  /** Shown when the pointer rests on the heading. */
  help?: string;
  /** Keeps the heading for screen readers only. */
  unlabelled?: boolean;
}

export function textOf<Row>({ value, format }: Column<Row>, row: Row): string {
  const cell = value?.(row) ?? null;
  return format && typeof cell !== 'string' ? format(cell) : String(cell ?? '');
}

/** Goes by the written figure, so that a value rounded to zero has no colour. */
export function toneOf(text: string): 'positive' | 'negative' | undefined {
  if (text.startsWith('+')) return 'positive';
  return text.startsWith('−') ? 'negative' : undefined;
}

export const collator = new Intl.Collator(undefined, { numeric: true });

/** Missing values go last in either direction. */
export function sortRows<Row>(rows: readonly Row[], value: (row: Row) => Cell, direction: 1 | -1): Row[] {
  return rows.toSorted((first, second) => {
    const [a, b] = [value(first), value(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return (
      direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`))
    );
  });
}

/** Headings, then unrounded values. */
export function cellsOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): Cell[][] {
  const saved = columns.filter(({ value }) => value);
  return [
    saved.map(({ label }) => label),
    ...rows.map((row) => saved.map(({ value }) => value?.(row) ?? null)),
  ];
}
