import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Robustness } from '../../src/engine/research/robustness';
import { toIso } from '../../src/engine/dates';
import { balanceRisk, keepMix } from '../../src/engine/strategy/presets';
import { money, percent } from '../../src/engine/text/format';
import { fatTailed, marketOf } from '../risk/simulated';
import { expect, test } from '../support/app';
import { buildCommandLine, commandLine } from '../support/command-line';
import { firstPortfolio } from '../support/store-steps';
import { choose, enter, field, figure, openTab, portfolioFromFiles, press, savedRows, table } from './steps';

const numbers = (rows: Record<string, string>[], column: string) => rows.map((row) => Number(row[column]));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 8));

test('losses, scores and a projection on screen are those of the command line', async ({ app }) => {
  const { page } = app;
  const files = marketOf(fatTailed(1, 1000), [0, 0, 740]).series.map(({ name, days, values }) => {
    const path = join(app.folder, `${name}.csv`);
    writeFileSync(
      path,
      `Date,Close\n${Array.from(days, (day, k) => `${toIso(day)},${values[k]}`).join('\n')}`,
    );
    return path;
  });
  await portfolioFromFiles(app, files, 3);
  const positions = [50_000, 30_000, 20_000].map((amount, i) => ({ asset: `A${i}`, amount }));
  const portfolio = await firstPortfolio(app);
  const portfolioId = portfolio.id;
  await app.call('portfolios.save', {
    ...portfolio,
    history: 'full',
    holdings: { unit: 'values', positions, cash: 0 },
    strategies: [balanceRisk(), keepMix()],
    planStrategy: 'Balanced risk',
    benchmark: 'My mix',
  });
  const { json } = commandLine(app.folder, await buildCommandLine('prospects'));
  async function onCommandLine(command: string, ...flags: string[]) {
    await app.willSave('study.json');
    await app.call('portfolios.exportStudy', { portfolioId });
    return json(command, '--study', 'study.json', '--held', '0.5,0.3,0.2', ...flags);
  }

  await test.step('Risk', async () => {
    await app.menu('risk');
    await press(app, 'Choose factors');
    await page.getByRole('checkbox', { name: 'A0' }).check();
    await press(app, 'Use these');
    await expect(table(app, 'Risk by factor').getByRole('row')).toHaveCount(4);
    const risk = await onCommandLine(
      'risk',
      '--strategy',
      'Balanced risk',
      '--total-value',
      '100000',
      '--shock',
      'A0=-0.3',
    );
    await expect(figure(app, 'Volatility')).toHaveText(percent(risk.volatility, 2));
    await expect(figure(app, 'A bad day (VaR)')).toHaveText(percent(risk.var95, 2));
    expect(numbers(await savedRows(app, 'Risk by factor'), 'Risk share')).toEqual(
      near([risk.factors[0].riskShare, risk.specificShare, 1]),
    );

    await openTab(app, 'Losses');
    expect(numbers(await savedRows(app, 'Losses'), 'One year')).toEqual(
      near(['var95', 'cvar95', 'var99', 'cvar99'].map((key) => risk.horizons[2].money[key])),
    );
    await app.expectAccessible();
    await openTab(app, 'Stress');
    const stretches = await savedRows(app, 'Past crises');
    // The command line has no target.
    const crises = stretches.filter(({ Stretch }) => Stretch !== 'Deepest fall of the target');
    expect(stretches).toHaveLength(crises.length + 1);
    expect(numbers(crises, 'Holdings in money')).toEqual(near(risk.stress.map((each) => -each.money)));
    expect(numbers(crises, 'Target')).toEqual(near(risk.stress.map((each) => -each.targetLoss)));
    expect(crises.find(({ Stretch }) => Stretch === 'Euro debt crisis')!.Estimated).toBe('A2');
    await enter(app, 'Move of A0', '-30');
    expect(numbers(await savedRows(app, 'Shock by asset'), 'Holdings').at(-1)).toBeCloseTo(
      -risk.shock.loss,
      8,
    );
    await app.expectAccessible();
  });

  await test.step('Projection', async () => {
    await app.menu('projection');
    await enter(app, 'Assumed return', '4');
    await enter(app, 'Withdrawal', '500');
    await field(app, 'Years, by slider').fill('25');
    await expect(figure(app, 'Middle balance in year 25')).toBeVisible();
    const alone = await onCommandLine('project', '--starting-value', '100000');
    await expect(figure(app, 'Chance of running out')).toHaveText(percent(alone.chanceOfRunningOut, 0));
    await expect(figure(app, 'Withdrawal that lasts')).toHaveText(
      money(Math.floor(alone.lastingWithdrawal), portfolio.baseCurrency, 0),
    );
    await press(app, 'Year by year');
    expect(numbers(await savedRows(app, 'Balances of Today’s mix by year'), 'Middle')).toEqual(
      alone.years.map(({ p50 }) => expect.closeTo(p50, 3)),
    );
    await choose(app, 'Compare with', 'Balanced risk');
    await expect(page.getByText('Balanced risk is not re-optimised along each path')).toBeVisible();
    await app.expectAccessible();
  });

  const runIds = await app.call<number[]>('compare.start', { portfolioId });
  const assessed = () => app.call<Robustness>('compare.robustness', { runIds });
  const deflated = async () => (await assessed()).strategies.map((each) => each.deflated);

  await test.step('testing the ranking, and the variants that an export runs, move no figure', async () => {
    const before = await deflated();
    await app.menu('compare');
    await openTab(app, 'Robustness');
    await press(app, 'Test the ranking');
    await expect(table(app, 'Fragility').getByRole('row')).toHaveCount(3);
    await app.call('compare.vary', { runIds });
    expect(await deflated()).toEqual(before);
  });

  await test.step('adopting a forecaster from the scorecard counts as a trial', async () => {
    await app.menu('regimes');
    await openTab(app, 'Scorecard');
    const { forecasters } = await onCommandLine('score');
    expect(numbers(await savedRows(app, 'Scorecard'), 'QLIKE')).toEqual(
      near(forecasters.map(({ qlike }) => qlike)),
    );
    await app.expectAccessible();
    expect((await assessed()).effort.trials).toBe(2);
    await press(app, 'Adopt Recent days');
    await expect(page.getByRole('row', { name: /^Recent days.*In use/ })).toBeVisible();
    expect((await firstPortfolio(app)).strategies[0].forecast.covariance.kind).toBe('exponential');
    expect((await assessed()).effort.trials).toBe(3);
  });

  await test.step('risk budgets are tuned by their tolerance', async () => {
    await app.menu('tune');
    await press(app, /^Grid/);
    await enter(app, 'Horizons', '2');
    await enter(app, 'Tolerances', '30');
    await press(app, 'Run 1 trial');
    await press(app, 'Adopt and test');
    await expect(table(app, 'Training and test figures').getByRole('row')).toHaveCount(4);
    expect((await firstPortfolio(app)).strategies.at(-1)!.parameters).toMatchObject({
      horizon: 2,
      tolerance: 0.3,
    });
  });
});
