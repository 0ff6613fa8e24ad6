import type { Day } from '../dates';

export const LOT_METHODS = ['fifo', 'average', 'highest-cost'] as const;
export type LotMethod = (typeof LOT_METHODS)[number];

export const LOT_METHOD_LABELS: Record<LotMethod, string> = {
  fifo: 'First in, first out',
  average: 'Average cost',
  'highest-cost': 'Highest cost first',
};

/** Shares that were acquired together. `cost` is for all of them, fees included, in the base currency. */
export interface Lot {
  acquired: Day;
  shares: number;
  cost: number;
}

const DUST = 1e-9;

/** One security's open lots, kept as a heap with the next to be sold on top. */
export class Lots {
  private readonly heap: (Lot & { rank: number; order: number })[] = [];
  private added = 0;
  private shares = 0;
  private cost = 0;
  /** Shares now for each share before any split, so that ranks by cost survive one. */
  private splits = 1;

  constructor(private readonly method: LotMethod) {}

  add(lot: Lot): void {
    const rank = this.method === 'highest-cost' ? (-lot.cost / lot.shares) * this.splits : 0;
    this.shares += lot.shares;
    this.cost += lot.cost;
    let at = this.heap.push({ ...lot, rank, order: this.added++ }) - 1;
    for (; at > 0 && this.precedes(at, (at - 1) >> 1); at = (at - 1) >> 1) this.swap(at, (at - 1) >> 1);
  }

  split(ratio: number): void {
    for (const lot of this.heap) lot.shares *= ratio;
    this.shares *= ratio;
    this.splits *= ratio;
  }

  /** Removes shares, and gives the parts of the lots that they came from. */
  take(shares: number): Lot[] {
    const taken: Lot[] = [];
    for (let wanted = shares; wanted > DUST && this.heap.length > 0;) {
      const [lot] = this.heap;
      const part = lot.shares - wanted < DUST ? lot.shares : wanted;
      const own = (lot.cost * part) / lot.shares;
      const cost = this.method === 'average' ? (this.cost * part) / this.shares : own;
      taken.push({ acquired: lot.acquired, shares: part, cost });
      wanted -= part;
      lot.shares -= part;
      lot.cost -= own;
      this.shares -= part;
      this.cost -= cost;
      if (lot.shares === 0) this.dropTop();
    }
    if (this.heap.length === 0) this.shares = this.cost = 0;
    return taken;
  }

  /** In the order in which they would be sold. At average cost, each costs the same per share. */
  open(): Lot[] {
    return [...this.heap]
      .sort((a, b) => a.rank - b.rank || a.order - b.order)
      .map(({ acquired, shares, cost }) => ({
        acquired,
        shares,
        cost: this.method === 'average' ? (this.cost * shares) / this.shares : cost,
      }));
  }

  private precedes(a: number, b: number): boolean {
    return (this.heap[a].rank - this.heap[b].rank || this.heap[a].order - this.heap[b].order) < 0;
  }

  private swap(a: number, b: number): void {
    [this.heap[a], this.heap[b]] = [this.heap[b], this.heap[a]];
  }

  private dropTop(): void {
    this.swap(0, this.heap.length - 1);
    this.heap.pop();
    for (let at = 0, next = 1; next < this.heap.length; at = next, next = 2 * at + 1) {
      if (next + 1 < this.heap.length && this.precedes(next + 1, next)) next++;
      if (!this.precedes(next, at)) return;
      this.swap(at, next);
    }
  }
}

/** One security's lots in each account. A sale takes its own account's, and others' only for what those lack. */
export class LotsByAccount {
  private readonly accounts = new Map<string | undefined, Lots>();

  constructor(private readonly method: LotMethod) {}

  add(account: string | undefined, lot: Lot): void {
    const lots = this.accounts.get(account) ?? new Lots(this.method);
    this.accounts.set(account, lots);
    lots.add(lot);
  }

  split(ratio: number): void {
    for (const lots of this.accounts.values()) lots.split(ratio);
  }

  take(account: string | undefined, shares: number): Lot[] {
    let taken = this.accounts.get(account)?.take(shares) ?? [];
    for (const lots of this.accounts.values())
      taken = taken.concat(lots.take(taken.reduce((left, lot) => left - lot.shares, shares)));
    return taken;
  }

  /** Account by account, as a sale that names none would take them. */
  open(): Lot[] {
    const unnamed = this.accounts.get(undefined);
    return [unnamed, ...[...this.accounts.values()].filter((lots) => lots !== unnamed)].flatMap(
      (lots) => lots?.open() ?? [],
    );
  }
}
