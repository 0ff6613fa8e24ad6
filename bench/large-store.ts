import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { newPortfolio } from '../src/contract/new-portfolio';
import type { Run } from '../src/engine/backtest/run';
import { createRandom } from '../src/engine/series/random';
import { connect, type Database, migrate } from '../src/main/store/database';
import { encode } from '../src/main/store/encoding';
import { MIGRATIONS } from '../src/main/store/migrations';
import { insertPortfolio, loadPortfolio } from '../src/main/store/portfolios';
import { saveRun } from '../src/main/store/runs';
import { addSeries } from '../src/main/store/series';
import { snapshotOf, withStudy } from '../src/main/store/snapshots';
import { madeUpRun } from '../test/support/made-up-run';
import { generatedPrices } from './markets';

export const LARGE = { series: 100, portfolios: 200, assets: 30, runs: 300, days: 5000 };

/** No two portfolios hold the same assets, and every figure of a run is noise. */
function fill(db: Database): Map<number, Run> {
  const runs = new Map<number, Run>();
  const random = createRandom(17);
  const prices = generatedPrices(LARGE.series, LARGE.days + 1000);
  const stored = addSeries(db, prices, { source: 'Generated', synthetic: true });
  for (let k = 0; k < LARGE.portfolios; k++) {
    const shuffled = stored
      .map((ref) => ({ ref, place: random.uniform() }))
      .sort((a, b) => a.place - b.place);
    const assets = shuffled.slice(0, LARGE.assets).map(({ ref }) => ref);
    const positions = assets.map(({ name }) => ({ asset: name, amount: 100 }));
    const holdings = { unit: 'shares' as const, positions, cash: 1000 };
    insertPortfolio(
      db,
      newPortfolio({ name: `Client ${k + 1}`, assets, drivers: assets.slice(0, 2), holdings }),
    );
  }
  for (let k = 0; k < LARGE.runs; k++) {
    // The first portfolio has all five of its runs, so that Compare has them to load.
    const portfolioId = k < 5 ? 1 : 1 + (k % LARGE.portfolios);
    const all = snapshotOf(db, loadPortfolio(db, portfolioId));
    const snapshot = withStudy(all, { strategies: [all.study.strategies[k % 5]] });
    const run = madeUpRun(snapshot.study, LARGE.days, random);
    runs.set(saveRun(db, portfolioId, snapshot, run, { warnings: [], walkForward: false }), run);
  }
  return runs;
}

/** Writes it as the first release would have. Gives its path, and the bytes that its histories take when saved today. */
export function makeLargeStore(folder: string): { path: string; packedBytes: number } {
  mkdirSync(folder, { recursive: true });
  const path = join(folder, 'ballast.sqlite');
  const old = migrate(connect(path), MIGRATIONS.slice(0, 1));
  old.exec('PRAGMA auto_vacuum = NONE; VACUUM').close();

  const db = migrate(connect(':memory:'));
  const runs = fill(db);
  db.function('as_text', (id) => encode(runs.get(Number(id))));
  db.prepare('ATTACH ? AS old').run(path);
  db.exec(`
    INSERT INTO old.series SELECT id, name, summary, days, quotes FROM main.series;
    INSERT INTO old.portfolios SELECT id, settings, deleted_at FROM main.portfolios;
    INSERT INTO old.runs SELECT id, portfolio_id, saved_at, deleted_at, snapshot, summary FROM main.runs;
    INSERT INTO old.run_histories SELECT run_id, as_text(run_id) FROM main.run_histories;`);
  const packedBytes = db.prepare('SELECT sum(length(run)) FROM main.run_histories').pluck().get() as number;
  db.close();
  return { path, packedBytes };
}
