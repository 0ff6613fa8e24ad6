import { dataTables } from './format1/data';
import { portfoliosTables } from './format1/portfolios';
import { runsTables } from './format1/runs';
import { tuneTables } from './format1/tune';
import { accountChanges } from './format2/account';
import { dataChanges } from './format2/data';
import { modelsChanges } from './format2/models';
import { reportsChanges } from './format2/reports';
import { riskChanges } from './format2/risk';
import { runsChanges } from './format2/runs';

/**
 * Entry k takes a store from format k to format k + 1. A released entry never changes:
 * add another, and a fixture of the new format in test/store/fixtures.
 */
export const MIGRATIONS: readonly string[] = [
  [dataTables, portfoliosTables, runsTables, tuneTables].join('\n'),
  [dataChanges, accountChanges, modelsChanges, reportsChanges, riskChanges, runsChanges].join('\n'),
];
