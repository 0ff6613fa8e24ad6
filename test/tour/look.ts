import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { openTab, press } from '../journeys/steps';
import { type App, expect, ROOT } from '../support/app';

/** Saves the window in both themes, once its work is done. */
export async function look(app: App, name: string) {
  await app.page.waitForTimeout(500);
  await expect(app.page.getByText('No jobs running')).toBeVisible({ timeout: 180_000 });
  await app.page.mouse.move(0, 0);
  await app.screenshot(name);
}

/** Scrolls down by a window, and says whether that showed more than a margin. */
function scrollsOn(box: Element): boolean {
  const before = box.scrollTop;
  box.scrollBy(0, box.clientHeight - 20);
  return box.scrollTop - before > 60;
}

/** Looks at the open screen: at each of its tabs, from head to foot. */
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
    for (let part = 2; await page.evaluate(scrollsOn); part++) await look(app, `${view}-${part}`);
    await page.evaluate((box) => box.scrollTo(0, 0));
  }
}

/** Looks at the open screen's report with every section, and saves its PDF beside the pictures. */
export async function lookAtReport(app: App, name: string) {
  await press(app, 'Export report');
  await app.page.getByLabel('Prepared by').fill('Example Advisers');
  for (const section of await app.page.getByRole('dialog').getByRole('checkbox').all()) await section.check();
  await look(app, name);
  const saved = await app.willSave(`${name}.pdf`);
  await press(app, 'Save as PDF');
  await expect(app.page.getByText(`Saved ${name}.pdf`)).toBeVisible({ timeout: 180_000 });
  cpSync(saved, join(ROOT, '.cache', 'screenshots', `${name}.pdf`));
}

export async function lookAtReports(app: App, prefix = '') {
  await app.menu('plan');
  await lookAtReport(app, `${prefix}report-allocation`);
  await app.menu('compare');
  await lookAtReport(app, `${prefix}report-comparison`);
}
