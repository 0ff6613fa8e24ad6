import { refuse } from '../notes';
import { attribute, walkMarkup } from './markup';
import { numberText, SheetWriter } from './sheet-writer';
import type { Sheet } from './grid';

const MAX_TABLES = 500;

/** The tables of a web page or an XML spreadsheet, both of which fund sites hand out as ".xls". */
export function markupSheets(source: string): Sheet[] {
  const tables: { name: string; writer: SheetWriter }[] = [];
  let sheetName: string | undefined;
  let cell: { attributes: string; text: string; isNumber: boolean } | undefined;
  const numberIn = (attributes: string, name: string): number | undefined =>
    Number(attribute(attributes, name)) || undefined;

  function endCell(): void {
    const writer = tables.at(-1)?.writer;
    if (!cell || !writer) return;
    const { attributes, text, isNumber } = cell;
    writer.add(isNumber && text.trim() ? numberText(text.trim()) : text, numberIn(attributes, 'Index'));
    const span = numberIn(attributes, 'colspan') ?? 1 + (numberIn(attributes, 'MergeAcross') ?? 0);
    for (let extra = 1; extra < span; extra++) writer.add('');
    cell = undefined;
  }

  walkMarkup(source, {
    open(tag, attributes) {
      if (/^(td|th|cell|tr|row|table)$/.test(tag)) endCell();
      if (tag === 'worksheet') sheetName = attribute(attributes, 'Name');
      if (tag === 'table') {
        if (tables.length === MAX_TABLES) refuse(`The file has more than ${MAX_TABLES} tables.`);
        tables.push({ name: sheetName ?? `Table ${tables.length + 1}`, writer: new SheetWriter() });
      }
      if (tag === 'tr' || tag === 'row') tables.at(-1)?.writer.startRow(numberIn(attributes, 'Index'));
      if (/^(td|th|cell)$/.test(tag)) cell = { attributes, text: '', isNumber: false };
      if (cell && tag === 'data') cell.isNumber = attribute(attributes, 'Type') === 'Number';
      if (cell && tag === 'br') cell.text += ' ';
    },
    text(text) {
      if (cell) cell.text += text;
    },
    close(tag) {
      if (/^(td|th|cell|tr|row|table)$/.test(tag)) endCell();
    },
  });
  if (tables.length === 0) {
    refuse('This is a web page or XML without a table. If it was a download, the download failed.');
  }
  return tables.map(({ name, writer }) => ({ name, grid: writer.finish() }));
}
