// How soon Plan is redrawn after a change of setting, on the sample's ten assets. Run it with `npm run bench:app`.
import { test } from '../test/support/app';
import { report } from './timing';

const ROUNDS = 15;

test('Plan after a change of deposit', async ({ app }) => {
  test.setTimeout(300_000);
  const { page } = app;
  await app.call('portfolios.createSample');
  await page.reload();
  await page.getByRole('navigation').getByRole('button', { name: 'Plan', exact: true }).click();
  const deposit = page.getByLabel('Deposit', { exact: true });
  await page.locator('.results[aria-busy="false"]').waitFor();
  const times: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await page.waitForTimeout(500);
    await deposit.fill(String(1000 * round));
    // Timed in the page, from the key to the frame after the new plan is in place.
    const redrawn = await page.evaluateHandle(() => ({
      ms: new Promise<number>((resolve) => {
        const results = document.querySelector('.results')!;
        let pressed = 0;
        addEventListener('keydown', () => (pressed = performance.now()), { capture: true, once: true });
        const observer = new MutationObserver(() => {
          if (results.getAttribute('aria-busy') === 'true') return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
        });
        observer.observe(results, { attributeFilter: ['aria-busy'] });
      }),
    }));
    await deposit.press('Enter');
    times.push(await redrawn.evaluate(({ ms }) => ms));
  }
  report('Plan redrawn after a change of deposit', times);
});
