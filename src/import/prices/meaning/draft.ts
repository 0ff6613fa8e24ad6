import type { Column } from '../layout/table';
import type { History } from './history';
import type { ShareHistory } from './share-history';

/** A series whose kind and currency are still to be told, with all that the file says about it. */
export interface Draft extends History {
  name: string;
  /** The name in its own rows or column, if any. A file's name is no evidence of a kind. */
  ownName: string;
  column: Column;
  shares: ShareHistory;
  /** The lines above the table. */
  titles: string[];
  /** The line of its first value. */
  line: number;
  /** The texts over its column and beside its last value, each with the label or heading that it has. */
  details: { label: string; text: string }[];
  /** The percent or currency sign that most of its cells carry. */
  sign: string;
}
