// How soon the app opens, answers during a backtest, cancels and pans. Run it with `npm run bench:app`.
import { newPortfolio } from '../src/contract/new-portfolio';
import type { SeriesSummary } from '../src/contract/series';
import { type App, expect, test } from '../test/support/app';
import { jobUnderWay, stageCsv } from '../test/support/store-steps';
import { wideCsv } from '../test/support/wide-csv';
import { generatedPrices } from './markets';
import { report, timed } from './timing';

const ROUNDS = 7;

function workerIds(app: App): Promise<number[]> {
  return app.electron.evaluate(({ app: electron }) =>
    electron.getAppMetrics().flatMap(({ name, pid }) => (name === 'Ballast worker' ? [pid] : [])),
  );
}

test('launch, cancel and responsiveness', async ({ app }) => {
  test.setTimeout(300_000);
  const portfolioId = await app.call('portfolios.createSample');
  const launches: number[] = [];
  const cancels: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await app.quit();
    launches.push(await timed(async () => (await app.launch()).getByRole('heading', { level: 1 }).waitFor()));

    const ending = app.call('compare.start', { portfolioId }).catch((error: Error) => error.message);
    const { id } = await jobUnderWay(app);
    const { length: running } = await workerIds(app);
    cancels.push(
      await timed(async () => {
        await app.call('jobs.cancel', { id });
        expect(await ending).toContain('aborted');
        while ((await workerIds(app)).length >= running);
      }),
    );
  }

  const answers: number[] = [];
  let finished = false;
  const backtest = app.call('compare.start', { portfolioId }).finally(() => (finished = true));
  while (!finished) {
    answers.push(await timed(() => app.call('jobs.list')));
    await app.page.waitForTimeout(20);
  }
  await backtest;

  report('Launch to the first screen, Playwright attaching included', launches);
  report('Cancel, until the job has ended and a worker is gone', cancels);
  report('A call through the window to main during a backtest', answers);
});

test('panning five runs of 8,000 days', async ({ app }) => {
  test.setTimeout(300_000);
  const { page } = app;
  const commit = await stageCsv(app, wideCsv(generatedPrices(4, 10_001)));
  await commit();
  const assets = (await app.call<SeriesSummary[]>('data.list')).map(({ id, name }) => ({ id, name }));
  await app.call('compare.start', {
    portfolioId: await app.call('portfolios.create', newPortfolio({ name: 'Long', assets })),
  });
  await page.reload();
  await page.getByRole('navigation').getByRole('button', { name: 'Compare' }).click();
  const start = page.getByLabel('Show from', { exact: true });
  await start.fill('1985-01-01');
  await start.press('Enter');
  const chart = page.getByRole('img', { name: 'Growth of 100', exact: true });
  await chart.hover();
  await page.waitForTimeout(1000);

  // The page drags itself, a pixel a frame, so that no round trip to the test is counted.
  const frames = await chart.locator('canvas').evaluate(async (canvas) => {
    const { left, top } = canvas.getBoundingClientRect();
    const times: number[] = [];
    canvas.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, isPrimary: true }));
    for (let step = 0; step < 100; step++) {
      const type = step === 0 ? 'mousedown' : 'mousemove';
      canvas.dispatchEvent(
        new MouseEvent(type, { bubbles: true, buttons: 1, clientX: left + 300 + step, clientY: top + 120 }),
      );
      await new Promise(requestAnimationFrame);
      times.push(performance.now());
    }
    return times.slice(1).map((time, k) => time - times[k]);
  });
  await expect(start).not.toHaveValue('1985-01-01');
  report('A frame while panning', frames);
  console.log(`${Math.round((1000 * frames.length) / frames.reduce((a, b) => a + b))} frames a second`);
});
