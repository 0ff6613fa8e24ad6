import { createRequire } from 'node:module';
import type * as HtmlParser from 'htmlparser2';
import { refuse } from '../notes';
import type { Sheet } from './grid';
import { numberText, SheetWriter } from './sheet-writer';

const MAX_TABLES = 500;
const ENDS_CELL = /^(td|th|cell|tr|row|table)$/;

type Attributes = Record<string, string>;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function attribute(attributes: Attributes, name: string): string | undefined {
  return Object.entries(attributes).find(([key]) => localName(key) === name)?.[1];
}

/** The tables of a web page or an XML spreadsheet, both of which fund sites hand out as ".xls", often ill-formed. */
export function markupSheets(source: string): Sheet[] {
  const { Parser }: typeof HtmlParser = createRequire(import.meta.url)('htmlparser2');
  const tables: { name: string; writer: SheetWriter }[] = [];
  let sheetName: string | undefined;
  let cell: { attributes: Attributes; text: string; isNumber: boolean } | undefined;
  const numberIn = (attributes: Attributes, name: string): number | undefined =>
    Number(attribute(attributes, name)) || undefined;

  function endCell(): void {
    const writer = tables.at(-1)?.writer;
    if (!cell || !writer) return;
    const { attributes, text, isNumber } = cell;
    writer.add(isNumber && text.trim() ? numberText(text.trim()) : text, numberIn(attributes, 'index'));
    const span = numberIn(attributes, 'colspan') ?? 1 + (numberIn(attributes, 'mergeacross') ?? 0);
    for (let extra = 1; extra < span; extra++) writer.add('');
    cell = undefined;
  }

  function onopentag(name: string, attributes: Attributes): void {
    const tag = localName(name);
    if (ENDS_CELL.test(tag)) endCell();
    if (tag === 'worksheet') sheetName = attribute(attributes, 'name');
    if (tag === 'table') {
      if (tables.length === MAX_TABLES) refuse(`The file has more than ${MAX_TABLES} tables.`);
      tables.push({ name: sheetName ?? `Table ${tables.length + 1}`, writer: new SheetWriter() });
    }
    if (tag === 'tr' || tag === 'row') tables.at(-1)?.writer.startRow(numberIn(attributes, 'index'));
    if (/^(td|th|cell)$/.test(tag)) cell = { attributes, text: '', isNumber: false };
    if (cell && tag === 'data') cell.isNumber = attribute(attributes, 'type') === 'Number';
    if (cell && tag === 'br') cell.text += ' ';
  }

  // In HTML a style element holds raw text, which in an XML spreadsheet would swallow the sheets.
  const xmlMode =
    /<(\w+:)?workbook[\s>]/i.test(source.slice(0, 2000)) && !/<html/i.test(source.slice(0, 2000));
  new Parser(
    {
      onopentag,
      ontext(text) {
        if (cell) cell.text += text;
      },
      onclosetag(name) {
        if (ENDS_CELL.test(localName(name))) endCell();
      },
    },
    { xmlMode, lowerCaseTags: true, lowerCaseAttributeNames: true, recognizeSelfClosing: true },
  ).end(source);
  if (tables.length === 0) {
    refuse('This is a web page or XML without a table. If it was a download, the download failed.');
  }
  return tables.map(({ name, writer }) => ({ name, grid: writer.finish() }));
}
