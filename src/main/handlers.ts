import type { CALLS } from '../contract/ipc';
import { accountHandlers } from './account/handlers';
import { compareHandlers } from './compare/handlers';
import type { Handlers } from './context';
import { dataHandlers } from './data/handlers';
import { appHandlers } from './desktop/app-handlers';
import { filesHandlers } from './desktop/files-handlers';
import { jobsHandlers } from './jobs/handlers';
import { modelsHandlers } from './models/handlers';
import { overviewHandlers } from './overview/handlers';
import { planHandlers } from './plan/handlers';
import { portfoliosHandlers } from './portfolios/handlers';
import { projectionHandlers } from './projection/handlers';
import { regimesHandlers } from './regimes/handlers';
import { reportsHandlers } from './reports/handlers';
import { riskHandlers } from './risk/handlers';
import { safekeepingHandlers } from './safekeeping/handlers';
import { tuneHandlers } from './tune/handlers';

export const HANDLERS: { [Slice in keyof typeof CALLS]: Handlers<(typeof CALLS)[Slice]> } = {
  app: appHandlers,
  files: filesHandlers,
  jobs: jobsHandlers,
  safekeeping: safekeepingHandlers,
  data: dataHandlers,
  portfolios: portfoliosHandlers,
  account: accountHandlers,
  models: modelsHandlers,
  overview: overviewHandlers,
  plan: planHandlers,
  regimes: regimesHandlers,
  compare: compareHandlers,
  tune: tuneHandlers,
  reports: reportsHandlers,
  risk: riskHandlers,
  projection: projectionHandlers,
};
