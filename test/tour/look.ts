import { openTab } from '../journeys/steps';
import { type App, expect } from '../support/app';

/** Saves the window in both themes, once its work is done. */
export async function look(app: App, name: string) {
  await app.page.waitForTimeout(500);
  await expect(app.page.getByText('No jobs running')).toBeVisible({ timeout: 180_000 });
  await app.page.mouse.move(0, 0);
  await app.screenshot(name);
}

/** Looks at the open screen: at each of its tabs, and at the foot of each that scrolls. */
export async function lookAtScreen(app: App, name: string, check?: () => Promise<void>) {
  await app.page.waitForTimeout(500);
  await expect(app.page.getByText('No jobs running')).toBeVisible({ timeout: 180_000 });
  const tabs = await app.page.getByRole('tablist').first().getByRole('tab').allInnerTexts();
  for (const tab of tabs.length ? tabs : ['']) {
    if (tab) await openTab(app, tab);
    const view = [name, tab.split(' ')[0].toLowerCase()].filter(Boolean).join('-');
    await look(app, view);
    await check?.();
    const page = app.page.locator('.scroller');
    if (await page.evaluate((box) => (box.scrollTo(0, box.scrollHeight), box.scrollTop > 100)))
      await look(app, `${view}-foot`);
    await page.evaluate((box) => box.scrollTo(0, 0));
  }
}
