/** A report before it has a file format. Figures stay numbers, so that each format can write them its own way. */

export interface Letterhead {
  /** Who prepared the report. */
  adviser?: string;
  /** A picture as a data: address. */
  logo?: string;
}

export interface Report extends Letterhead {
  kind: string;
  title: string;
  subtitle: string;
  /** The currency of every amount of money, when it is known. */
  currency?: string;
  synthetic: boolean;
  sections: Section[];
}

export interface Section {
  title: string;
  /** One or two sentences: what the section shows. */
  lead?: string;
  /** Whether it belongs to the first page, which is read on its own. */
  isFront?: boolean;
  blocks: Block[];
}

export type Block = Paragraph | Notes | Figures | Table | Chart;

export interface Paragraph {
  type: 'paragraph';
  text: string;
}

export interface Notes {
  type: 'notes';
  tone: 'warning' | 'plain';
  title?: string;
  items: string[];
}

/** Headline figures, side by side. */
export interface Figures {
  type: 'figures';
  items: { label: string; value: Value; format: Format; note?: string }[];
}

export type Format =
  | 'text'
  | 'date'
  | 'count'
  | 'quantity'
  | 'ratio'
  | 'signedRatio'
  | 'multiple'
  | 'money'
  | 'price'
  | 'shares'
  | 'wholeMoney'
  | 'signedWholeMoney'
  | 'percent'
  | 'finePercent'
  | 'signedPercent';

/** Percentages are fractions, dates are Days, and null is a figure that does not exist. */
export type Value = string | number | null;

export interface Column {
  label: string;
  format: Format;
  /** A heading shared with the neighbours that have the same. */
  over?: string;
  /** Shown in a lighter ink, as something to compare with. */
  muted?: boolean;
}

export interface Row {
  cells: Value[];
  /** The asset's or strategy's colour. */
  color?: string;
  total?: boolean;
  /** Many small rows as one. It has no bars, which would dwarf the others. */
  isRest?: boolean;
  /** Replaces the columns' formats, for a table with one measure a row. */
  format?: Format;
}

export interface Table {
  type: 'table';
  title: string;
  columns: Column[];
  rows: Row[];
  note?: string;
  /** Columns to draw as well, as bars or as a mark, on one scale. */
  bars?: { column: number; color: string; mark?: boolean }[];
  /** Shades the figures: from lowest to highest, or away from zero. */
  heat?: 'sequential' | 'diverging';
}

export interface Chart {
  type: 'chart';
  title: string;
  style: 'lines' | 'stacked' | 'points';
  x: Axis;
  y: Axis;
  series: ChartSeries[];
  size?: 'tall' | 'short';
  /** A span of dates to shade, which the note explains. */
  shaded?: { from: number; to: number };
  note?: string;
}

export interface Axis {
  label: string;
  format: Format;
  log?: boolean;
  min?: number;
  max?: number;
}

export interface ChartSeries {
  name: string;
  color: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}

export const SYNTHETIC_LABEL = 'Synthetic data: these prices were generated, not observed in any market.';

export function column(label: string, format: Format = 'text'): Column {
  return { label, format };
}

export function paragraph(text: string): Paragraph {
  return { type: 'paragraph', text };
}

/** Nothing when there is nothing to say, so that it can be spread into a list of blocks. */
export function notes(tone: Notes['tone'], items: string[], title?: string): Notes[] {
  return items.length ? [{ type: 'notes', tone, title, items: [...new Set(items)] }] : [];
}
