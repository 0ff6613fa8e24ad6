import { accountTasks } from './account';
import { compareTasks } from './compare';
import { dataTasks } from './data';
import { marketTasks } from './market';
import { overviewTasks } from './overview';
import { planTasks } from './plan';
import { portfoliosTasks } from './portfolios';
import { projectionTasks } from './projection';
import { regimesTasks } from './regimes';
import { reportsTasks } from './reports';
import { riskTasks } from './risk';
import { studyTasks } from './study';
import { tuneTasks } from './tune';

/** All that a worker can do. A task is `(input, report) => output`, on plain data, and may be async. */
export const TASKS = {
  ...studyTasks,
  ...dataTasks,
  ...marketTasks,
  ...portfoliosTasks,
  ...accountTasks,
  ...overviewTasks,
  ...planTasks,
  ...compareTasks,
  ...tuneTasks,
  ...reportsTasks,
  ...riskTasks,
  ...projectionTasks,
  ...regimesTasks,
};
