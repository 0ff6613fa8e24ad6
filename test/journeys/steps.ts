import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { type App, expect } from '../support/app';

export function press({ page }: App, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true }).click();
}

/** The sample's prices with typed holdings, under the paper's five strategies and settings. */
export async function openPaperSample(app: App) {
  await press(app, 'Try the paper’s five');
  await expect(app.page.getByRole('heading', { name: 'Sample portfolio' })).toBeVisible();
}

export function field({ page }: App, label: string) {
  return page.getByLabel(label, { exact: true });
}

export async function enter(app: App, label: string, text: string) {
  await field(app, label).fill(text);
  await field(app, label).press('Enter');
}

export async function pick(app: App, menu: string, item: string | RegExp) {
  await press(app, menu);
  await app.page.getByRole('menuitem', { name: item }).click();
}

/** Picks an option of a select, which is given by its label or as a locator. */
export async function choose(app: App, select: string | Locator, option: string | RegExp) {
  await (
    typeof select === 'string' ? app.page.getByRole('combobox', { name: select, exact: true }) : select
  ).click();
  await app.page.getByRole('option', { name: option, exact: true }).click();
}

export function openTab({ page }: App, name: string) {
  return page.getByRole('tab', { name, exact: true }).click();
}

export function table({ page }: App, name: string) {
  return page.getByRole('table', { name, exact: true });
}

/** The figure of a stat tile, or of any other term. */
export function figure({ page }: App, term: string) {
  return page.locator(`dt:text-is("${term}") + dd`);
}

export async function numberIn(locator: Locator) {
  return Number((await locator.innerText()).replace('−', '-').replace(/[^\d.-]/g, ''));
}

/** Saves a table by its CSV button, which gives its figures unrounded. */
export async function savedRows(app: App, label: string): Promise<Record<string, string>[]> {
  const name = `${crypto.randomUUID()}.csv`;
  const path = await app.willSave(name);
  await press(app, `Save as CSV: ${label}`);
  await expect(app.page.getByText(`Saved ${name}`)).toBeVisible();
  return parse(readFileSync(path), { columns: true, bom: true });
}

export function total(rows: Record<string, string>[], column: string) {
  return rows.reduce((sum, row) => sum + Number(row[column]), 0);
}

/** Waits until Plan shows the answer to what was last entered. */
export async function planned({ page }: App) {
  await expect(page.getByRole('button', { name: 'Save plan' })).toBeEnabled();
}

export async function pasteHoldings(app: App, text: string) {
  await press(app, 'Paste or import');
  await field(app, 'One holding a line').fill(text);
  await press(app, 'Use these holdings');
}

/** The first step of setting up. `holdings` are shares by asset. */
export async function sayWhatIsHeld(app: App, name: string, holdings: Record<string, number>, cash: number) {
  await enter(app, 'Name', name);
  for (const [asset, shares] of Object.entries(holdings))
    await enter(app, `Shares held: ${asset}`, String(shares));
  await app.page.getByRole('textbox', { name: 'Cash', exact: true }).fill(String(cash));
  await press(app, 'Next');
}

/** Takes files that hold `count` series through the wizard, and makes a portfolio of them. */
export async function portfolioFromFiles(app: App, paths: string[], count: number) {
  await app.willOpen(...paths);
  await app.menu('import');
  for (const button of [
    'Choose files…',
    'Review changes',
    `Import ${count} series`,
    'Create a portfolio from these',
    'Next',
    'Use the paper’s five',
  ]) {
    await press(app, button);
  }
  await expect(app.page).toHaveTitle(/My portfolio/);
}
