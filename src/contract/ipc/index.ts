import { accountCalls } from './account';
import { appCalls } from './app';
import { compareCalls } from './compare';
import { dataCalls } from './data';
import { filesCalls } from './files';
import { jobsCalls } from './jobs';
import { modelsCalls } from './models';
import { overviewCalls } from './overview';
import { planCalls } from './plan';
import { portfoliosCalls } from './portfolios';
import { projectionCalls } from './projection';
import { regimesCalls } from './regimes';
import { reportsCalls } from './reports';
import { riskCalls } from './risk';
import { safekeepingCalls } from './safekeeping';
import { tuneCalls } from './tune';

/** Everything that the window may ask of main. */
export const CALLS = {
  app: appCalls,
  files: filesCalls,
  jobs: jobsCalls,
  safekeeping: safekeepingCalls,
  data: dataCalls,
  portfolios: portfoliosCalls,
  account: accountCalls,
  models: modelsCalls,
  overview: overviewCalls,
  plan: planCalls,
  regimes: regimesCalls,
  compare: compareCalls,
  tune: tuneCalls,
  reports: reportsCalls,
  risk: riskCalls,
  projection: projectionCalls,
};
