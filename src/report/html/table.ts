import type { Column, Row, Table, Value } from '../document';
import { divergingScale, mix, sequentialScale } from '../palette';
import { formatOf, writeValue } from '../values';
import { legend, type Markup, markup, swatch } from './markup';

/** A table with more rows than this may run over the end of a page. */
const ROWS_KEPT_TOGETHER = 16;
const LONGEST_UNBROKEN_NAME = 27;
const LONGEST_UNBROKEN_TEXT = 18;
const MOST_ROOMY_COLUMNS = 9;

export function tableMarkup(table: Table, currency?: string): Markup {
  const { title, columns, rows, bars, note } = table;
  const barsOf = barDrawer(table);
  const shadeOf = shader(table);
  const classOf = (column: number): string =>
    `${columns[column].format === 'text' ? 'text' : 'figure'}${columns[column].muted ? ' muted' : ''}`;
  const cell = (row: Row, value: Value, column: number): Markup => {
    const text = writeValue(value, formatOf(table, row, column), currency);
    return column === 0
      ? markup`<th scope="row"${text.length > LONGEST_UNBROKEN_NAME && markup` class="long"`}>${row.color && swatch(row.color)}<bdi>${text}</bdi></th>`
      : markup`<td class="${classOf(column)}${columns[column].format === 'text' && text.length <= LONGEST_UNBROKEN_TEXT && ' short'}"${shadeOf(value)}>${text}</td>`;
  };
  const key = bars && legend(bars.map((bar) => ({ ...bar, name: columns[bar.column].label })));
  return markup`<div class="table ${kindsOf(table)}" style="--figures:${columns.length - 1}">
<table><caption>${title}</caption>
<thead>${sharedHeadings(columns)}<tr>${columns.map(({ label }, i) => markup`<th scope="col" class="${i ? classOf(i) : 'text'}">${label}</th>`)}${key && markup`<td class="bars">${key}</td>`}</tr></thead>
<tbody>${rows.map((row) => markup`<tr${row.total && markup` class="total"`}>${row.cells.map((value, i) => cell(row, value, i))}${bars && markup`<td class="bars">${hasBars(row) && barsOf(row)}</td>`}</tr>\n`)}</tbody>
</table>${note && markup`<p class="note">${note}</p>`}</div>`;
}

function kindsOf({ rows, columns, heat }: Table): string {
  const kinds = {
    whole: rows.length <= ROWS_KEPT_TOGETHER,
    wide: columns.length > MOST_ROOMY_COLUMNS,
    prose: columns.length === 2 && columns[1].format === 'text',
    heat,
  };
  return Object.entries(kinds)
    .flatMap(([kind, applies]) => (applies ? [kind] : []))
    .join(' ');
}

function sharedHeadings(columns: Column[]): Markup | false {
  const cells = columns.map(({ over }, i) => {
    if (over === undefined) return markup`<td></td>`;
    const span = columns.filter((column) => column.over === over).length;
    return (
      over !== columns[i - 1]?.over &&
      markup`<th scope="colgroup" colspan="${span}"><span>${over}</span></th>`
    );
  });
  return columns.some(({ over }) => over) && markup`<tr class="over">${cells}</tr>`;
}

function rangeOf(values: Value[]): [number, number] {
  const figures = values.filter((value) => typeof value === 'number');
  return [Math.min(...figures), Math.max(...figures)];
}

function hasBars({ total, isRest }: Row): boolean {
  return !total && !isRest;
}

/** Bars grow from a shared zero line, so a negative figure points left. */
function barDrawer({ bars = [], rows }: Table): (row: Row) => Markup {
  const drawn = rows.filter(hasBars).flatMap(({ cells }) => bars.map(({ column }) => cells[column]));
  const [low, high] = rangeOf([0, ...drawn]);
  const at = (value: number): number => Number((1 + (98 * (value - low)) / (high - low || 1)).toFixed(2));
  const thickness = 12 / bars.filter(({ mark }) => !mark).length;
  const rule = (value: number, stroke: string, width: number): Markup =>
    markup`<line x1="${at(value)}%" x2="${at(value)}%" y1="0" y2="14" stroke="${stroke}" stroke-width="${width}"/>`;
  return ({ cells }) => {
    const shapes = bars.map(({ column, color, mark }, i) => {
      const value = cells[column];
      if (typeof value !== 'number') return false;
      if (mark) return rule(value, color, 1.5);
      const width = Math.abs(at(value) - at(0)).toFixed(2);
      return markup`<rect x="${at(Math.min(value, 0))}%" y="${1 + i * thickness}" width="${width}%" height="${thickness - 0.5}" fill="${color}"/>`;
    });
    return markup`<svg aria-hidden="true" width="100%" height="14">${rule(0, '#aab2bd', 0.75)}${shapes}</svg>`;
  };
}

/** Shades stop well short of full colour, so that dark figures stay legible on them. */
const DEEPEST = 0.5;

function shader({ heat, rows }: Table): (value: Value) => Markup | undefined {
  if (!heat) return () => undefined;
  const [low, high] = rangeOf(rows.flatMap(({ cells }) => cells.slice(1)));
  const [negative, zero, positive] = divergingScale();
  const colorOf = (value: number): string =>
    heat === 'sequential'
      ? mix(...sequentialScale(), (DEEPEST * (value - low)) / (high - low || 1))
      : mix(zero, value < 0 ? negative : positive, (DEEPEST * Math.abs(value)) / (Math.max(-low, high) || 1));
  return (value) => (typeof value === 'number' ? markup` style="background:${colorOf(value)}"` : undefined);
}
