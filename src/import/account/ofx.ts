import { parseNumber } from '../../engine/text/numbers';
import type { Grid, Sheet } from '../source/grid';

/** The fields within one transaction, position or security, however deep they stand. */
interface Item {
  tag: string;
  line: number;
  fields: Map<string, string>;
  statement: Map<string, string>;
}

const TRANSACTION =
  /^((buy|sell)(debt|mf|opt|other|stock)|income|reinvest|invexpense|margininterest|retofcap|split|transfer|stmttrn|closureopt|jrnl(fund|sec))$/;
const POSITION = /^pos(debt|mf|opt|other|stock)$/;
const STATEMENT = /^(inv|cc)?stmtrs$/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const ACTIONS = new Map(
  Object.entries({
    reinvest: 'Reinvestment',
    retofcap: 'Return of capital',
    split: 'Split',
    margininterest: 'Interest',
    jrnlfund: 'Sweep',
    jrnlsec: 'Sweep',
    int: 'Interest',
    interest: 'Interest',
    div: 'Dividend',
    fee: 'Fee',
    srvchg: 'Fee',
    cglong: 'Dividend',
    cgshort: 'Dividend',
    misc: 'Dividend',
  }),
);

export function isOfx(start: string): boolean {
  return /OFXHEADER|<OFX>/i.test(start);
}

function itemsOf(text: string): { items: Item[]; statements: Item['statement'][] } {
  const items: Item[] = [];
  const statements = [new Map<string, string>()];
  let item: Item | undefined;
  let line = 1;
  // The older form does not close its fields: each runs up to the next tag. So no XML parser reads it.
  for (const piece of text.split('<')) {
    const end = piece.indexOf('>');
    const tag = end < 0 ? '' : piece.slice(0, end).toLowerCase();
    const value = piece.slice(end + 1).trim();
    if (STATEMENT.test(tag)) statements.push(new Map());
    const statement = statements[statements.length - 1];
    if (TRANSACTION.test(tag) || POSITION.test(tag) || tag === 'secinfo')
      items.push((item = { tag, line, fields: new Map(), statement }));
    else if (tag === `/${item?.tag}`) item = undefined;
    else if (!tag.startsWith('/') && (value || tag === 'currency') && !(item?.fields ?? statement).has(tag))
      (item?.fields ?? statement).set(
        tag,
        value.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (_, name: string) => ENTITIES[name]),
      );
    for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) line++;
  }
  return { items, statements };
}

function actionOf({ tag, fields }: Item): string {
  if (/^(buy|sell)/.test(tag)) return tag.startsWith('buy') ? 'Buy' : 'Sell';
  if (tag === 'transfer') return `Transfer ${fields.get('tferaction') ?? ''}`;
  if (tag === 'invexpense') return /tax|w\/h|withh/i.test(fields.get('memo') ?? '') ? 'Tax' : 'Fee';
  const type =
    (tag === 'income' ? fields.get('incometype') : tag === 'stmttrn' ? fields.get('trntype') : tag) ?? '';
  return ACTIONS.get(type.toLowerCase()) ?? (tag === 'stmttrn' ? 'Transfer' : type);
}

function sheetOf(
  name: string,
  headings: string,
  rows: [line: number, cells: (string | undefined)[]][],
): Sheet {
  const all = [[0, headings.split(',')] as const, ...rows];
  const grid: Grid = {
    rows: all.length,
    columns: all[0][1].length,
    cell: (row, column) => all[row][1][column] ?? '',
    width: () => grid.columns,
    line: (row) => all[row][0],
    excerpt: (row) => all[row][1].join(),
  };
  return { name, grid };
}

/** An OFX or QFX statement as a table of transactions and one of positions, to be read like any other. */
export function ofxSheets(text: string): Sheet[] {
  const { items, statements } = itemsOf(text);
  const known = new Map(
    items.filter(({ tag }) => tag === 'secinfo').map(({ fields }) => [fields.get('uniqueid'), fields]),
  );
  // Ten decimals leave no doubt about the mark.
  const figure = (...parts: (string | undefined)[]): string | undefined => {
    const given = parts.filter((part) => part !== undefined);
    return given.length > 0
      ? given
          .reduce((total, part) => total + parseNumber(part, part.includes(',') ? 'comma' : 'point'), 0)
          .toFixed(10)
      : undefined;
  };
  const common = ({ fields, statement }: Item): (string | undefined)[] => {
    const security = known.get(fields.get('uniqueid'));
    const currency = fields.has('currency') ? fields.get('cursym') : statement.get('curdef');
    const shares =
      fields.has('newunits') && fields.has('oldunits')
        ? figure(fields.get('newunits'), `-${Math.abs(Number(fields.get('oldunits')))}`)
        : figure(fields.get('units'));
    return [
      statement.get('acctid'),
      security?.get('ticker'),
      fields.get('uniqueid'),
      security?.get('secname'),
      shares,
      figure(fields.get('unitprice')),
      currency,
    ];
  };
  const COMMON = 'Account,Symbol,CUSIP,Security name,Quantity,Price,Currency';

  const transactions = items
    .filter(({ tag }) => TRANSACTION.test(tag))
    .map((item): [number, (string | undefined)[]] => {
      const get = (field: string): string | undefined => item.fields.get(field);
      const date = (get('dttrade') ?? get('dtposted'))?.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
      const amount = figure(get('total') ?? get('trnamt'));
      return [
        item.line,
        [
          ...[
            date,
            actionOf(item),
            ...common(item),
            item.tag === 'reinvest' ? amount?.replace(/^-?/, '-') : amount,
          ],
          ...[figure(get('commission'), get('fees'), get('load')), figure(get('taxes'), get('withholding'))],
          ...[
            get('numerator') && `${get('numerator')}:${get('denominator')}`,
            get('fitid'),
            [...new Set([get('name'), get('memo')])].join(' ').trim(),
          ],
        ],
      ];
    });
  const held = items.filter(({ tag }) => POSITION.test(tag));
  const positions = held.map((item): [number, (string | undefined)[]] => [
    item.line,
    [...common(item), figure(item.fields.get('mktval'))],
  ]);
  for (const statement of statements) {
    const cash = figure(statement.get('availcash'));
    // Some brokers count their money-market fund as the available cash too.
    const isListed = held.some(
      ({ fields }) => Number(fields.get('unitprice')) === 1 && figure(fields.get('mktval')) === cash,
    );
    if (Number(cash) && !isListed)
      positions.push([
        items.at(-1)?.line ?? 1,
        [statement.get('acctid'), '', '', 'Cash', cash, '1', statement.get('curdef'), cash],
      ]);
  }
  return [
    sheetOf('Transactions', `Date,Action,${COMMON},Net amount,Fees,Tax,Ratio,ID,Memo`, transactions),
    sheetOf('Positions', `${COMMON},Market value`, positions),
  ];
}
