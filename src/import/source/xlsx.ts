import { refuse } from '../notes';
import type { Grid } from './grid';
import { attribute, walkMarkup } from './markup';
import { numberText, SheetWriter } from './sheet-writer';
import type { Sheet } from './grid';
import type { Archive } from './zip';

type Style = 'date' | 'percent' | { currency: string } | 'plain';

interface Workbook {
  strings: string[];
  styles: Style[];
  /** The serial number of 1970-01-01. */
  epoch: number;
}

/** The visible sheets of an .xlsx file. Cells are streamed: an object for each would not fit in memory. */
export function xlsxSheets(archive: Archive): Sheet[] {
  const part = (path: string): string => archive.get(path)?.().toString('utf8') ?? '';
  const paths = new Map<string | undefined, string>();
  walkMarkup(part('xl/_rels/workbook.xml.rels'), {
    open(_, attributes) {
      const target = attribute(attributes, 'Target') ?? '';
      paths.set(attribute(attributes, 'Id'), target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    },
  });

  const workbook: Workbook = {
    strings: sharedStrings(part('xl/sharedStrings.xml')),
    styles: cellStyles(part('xl/styles.xml')),
    epoch: 25_569,
  };
  const sheets: Sheet[] = [];
  walkMarkup(part('xl/workbook.xml'), {
    open(tag, attributes) {
      if (tag === 'workbookpr' && /date1904="(1|true)"/.test(attributes)) workbook.epoch = 24_107;
      if (tag !== 'sheet' || /hidden/i.test(attribute(attributes, 'state') ?? '')) return;
      const path = paths.get(attribute(attributes, 'id')) ?? '';
      sheets.push({ name: attribute(attributes, 'name') ?? '', grid: readCells(part(path), workbook) });
    },
  });
  return sheets.length > 0 ? sheets : refuse('The workbook has no visible sheet.');
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [isText, isPhonetic] = [false, false];
  walkMarkup(xml, {
    open(tag) {
      if (tag === 'si') strings.push('');
      if (tag === 'rph') isPhonetic = true;
      isText = tag === 't' && !isPhonetic;
    },
    close(tag) {
      if (tag === 'rph') isPhonetic = false;
      isText = false;
    },
    text(text) {
      if (isText && strings.length > 0) strings[strings.length - 1] += text;
    },
  });
  return strings;
}

function cellStyles(xml: string): Style[] {
  const codes = new Map<number, string>();
  const styles: Style[] = [];
  let isCellList = false;
  walkMarkup(xml, {
    open(tag, attributes) {
      const id = Number(attribute(attributes, 'numFmtId'));
      if (tag === 'numfmt' && !codes.has(id)) codes.set(id, attribute(attributes, 'formatCode') ?? '');
      if (tag === 'cellxfs') isCellList = true;
      if (tag === 'xf' && isCellList) styles.push(styleOf(id, codes.get(id)?.slice(0, 255)));
    },
    close(tag) {
      if (tag === 'cellxfs') isCellList = false;
    },
  });
  return styles;
}

function styleOf(id: number, code?: string): Style {
  if (code === undefined) {
    const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return isDate ? 'date' : id === 9 || id === 10 ? 'percent' : 'plain';
  }
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|\\.|general|standard/gi, '');
  if (/[dymh]/i.test(bare) && !/[#0]/.test(bare.replace(/s\.0+/i, ''))) return 'date';
  if (bare.includes('%')) return 'percent';
  const currency = /[€£]/.exec(code)?.[0];
  return currency ? { currency } : 'plain';
}

function readCells(xml: string, workbook: Workbook): Grid {
  const writer = new SheetWriter();
  let [cell, content, isContent] = ['', '', false];
  walkMarkup(xml, {
    open(tag, attributes) {
      if (tag === 'row') writer.startRow(Number(attribute(attributes, 'r')) || undefined);
      if (tag === 'c') [cell, content] = [attributes, ''];
      isContent = tag === 'v' || tag === 't';
    },
    text(text) {
      if (isContent) content += text;
    },
    close(tag) {
      isContent = false;
      if (tag === 'c') writer.add(cellText(content, cell, workbook), columnOf(attribute(cell, 'r')));
    },
  });
  return writer.finish();
}

function cellText(content: string, attributes: string, workbook: Workbook): string {
  const type = attribute(attributes, 't') ?? 'n';
  const value = Number(content);
  if (content === '') return '';
  if (type === 's') return workbook.strings[value] ?? '';
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  if (type !== 'n' || !Number.isFinite(value)) return content;

  const style = workbook.styles[Number(attribute(attributes, 's'))] ?? 'plain';
  if (style === 'percent') return `${numberText((value * 100).toPrecision(15))}%`;
  if (style === 'date' && value >= 0 && value < 1e6) {
    const moment = new Date(Math.round((value - workbook.epoch) * 86_400) * 1000).toISOString();
    return value < 1 ? moment.slice(11, 19) : moment.slice(0, Number.isInteger(value) ? 10 : 19);
  }
  return (typeof style === 'object' ? style.currency : '') + numberText(content);
}

/** Column AB of reference AB12 is 28. */
function columnOf(reference = ''): number | undefined {
  let column = 0;
  for (let at = 0; reference[at] >= 'A'; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column || undefined;
}
