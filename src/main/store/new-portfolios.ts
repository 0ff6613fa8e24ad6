import { newPortfolio } from '../../contract/new-portfolio';
import type { SeriesRef } from '../../contract/portfolio';
import { portfolioFollowing } from '../../contract/set-up';
import { sampleAccount } from '../../engine/account/sample';
import type { Study } from '../../engine/backtest/study';
import { InputError } from '../../engine/errors';
import type { Series } from '../../engine/series/series';
import { balanceRisk, keepMix } from '../../engine/strategy/presets';
import type { Database } from './database';
import { insertTransactions } from './ledger';
import { insertPortfolio, listPortfolios } from './portfolios';
import { addSample, addSeries, listSeries, loadSeries, usableSeries } from './series';

const SAMPLE_NAME = 'Sample portfolio';

/** In the order of the sample's assets. A usual mix: most of its risk is in equities, which Risk then shows. */
const SAMPLE_SHARES = [300, 250, 150, 200, 80, 30, 50, 100, 80, 80];

/** Gives the id of the sample portfolio, which is made unless it is there. */
export function insertSamplePortfolio(db: Database): number {
  return db.transaction(() => {
    const links = addSample(db);
    const existing = listPortfolios(db).find(
      ({ name, assets }) => name === SAMPLE_NAME && assets[0].id === links.assets[0].id,
    );
    if (existing) return existing.id;
    const positions = links.assets.map(({ name }, i) => ({ asset: name, amount: SAMPLE_SHARES[i] }));
    const holdings = { unit: 'shares' as const, positions, cash: 10_000 };
    return insertPortfolio(db, newPortfolio({ name: SAMPLE_NAME, ...links, holdings }));
  })();
}

const ACCOUNT_NAME = 'Sample account';

/** Gives the id of the sample's investor, who is made unless there already. */
export function insertSampleAccount(db: Database): number {
  return db.transaction(() => {
    const links = addSample(db);
    const existing = listPortfolios(db).find(
      ({ name, assets }) => name === ACCOUNT_NAME && assets[0].id === links.assets[0].id,
    );
    if (existing) return existing.id;
    const series = links.assets.map(({ id }) => usableSeries(loadSeries(db, id)));
    const { mix, present, transactions } = sampleAccount(series);
    const given = { name: ACCOUNT_NAME, ...links };
    const draft = portfolioFollowing(keepMix(mix), given, present);
    const strategies = [...draft.strategies, balanceRisk()];
    const portfolioId = insertPortfolio(db, { ...draft, strategies });
    insertTransactions(db, portfolioId, transactions, 'Sample transactions');
    return portfolioId;
  })();
}

export interface StudyFile {
  fileName: string;
  study: Study;
  real: Series[];
  /** Series of the sample, which keep their label wherever they travel. */
  synthetic: Series[];
}

/** Stores a study's series and makes a portfolio of it. Series that the file only names must be stored already. */
export function insertStudy(
  db: Database,
  { fileName, study, real, synthetic }: StudyFile,
): { portfolioId: number; renamed: string[] } {
  return db.transaction(() => {
    const stored = new Map<string, SeriesRef>(listSeries(db).map(({ id, name }) => [name, { id, name }]));
    const added = [
      ...addSeries(db, real, { source: fileName, synthetic: false }),
      ...addSeries(db, synthetic, { source: fileName, synthetic: true }),
    ];
    const embedded = new Map([...real, ...synthetic].map(({ name }, k) => [name, added[k]]));

    // The link keeps the study's name for the series. Loading the portfolio then follows it to the store's.
    function link(name: string): SeriesRef {
      const series = embedded.get(name) ?? stored.get(name);
      if (series) return { id: series.id, name };
      throw new InputError(
        `${fileName} needs the series "${name}", and does not hold it. Import its prices first.`,
      );
    }

    const draft = newPortfolio({
      ...study,
      name: fileName.replace(/\.json$/i, '').slice(0, 180) || 'Study',
      assets: study.assets.map(({ proxy, ...asset }) => ({
        ...asset,
        ...link(asset.name),
        proxy: proxy && { ...proxy, ...link(proxy.name) },
      })),
      drivers: study.drivers.map(link),
      riskFree: study.riskFree === undefined ? undefined : link(study.riskFree),
    });
    const renamed = [...embedded]
      .filter(([name, series]) => series.name !== name)
      .map(([, { name }]) => name);
    return { portfolioId: insertPortfolio(db, draft), renamed };
  })();
}
