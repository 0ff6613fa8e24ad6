import { randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { _electron, type ElectronApplication, expect, type Page, test as base } from '@playwright/test';
import { sandboxSwitches } from '../../src/cli/sandbox';
import type { Bridge } from '../../src/contract/ipc/bridge';
import { stubDialogs } from './dialogs';

export { expect };
export const ROOT = join(import.meta.dirname, '..', '..');

const NETWORK_ADDRESS = /(?<="(?:url|host|hostname|address)":")[^"]+/g;

/** The command that starts the app: an installed one if BALLAST_INSTALLED names it, or else this checkout. */
export function appCommand(userData: string, appFolder = ROOT): [string, string[]] {
  const { BALLAST_INSTALLED: installed, BALLAST_ELECTRON: runtime } = process.env;
  if (!installed && !runtime) throw new Error('Start journeys with `npm run journeys`.');
  const flags = [`--user-data-dir=${userData}`, ...sandboxSwitches(!process.env.BALLAST_NO_SANDBOX)];
  return installed ? [installed, flags] : [runtime!, [appFolder, ...flags]];
}

/** The real app on a data folder of its own, with its native dialogs answered by the test. */
export class App {
  /** A scratch folder for the test's own files. */
  readonly folder = mkdtempSync(join(tmpdir(), 'ballast-'));
  readonly userData = join(this.folder, 'data');
  /** Uncaught errors of the page. A journey fails if it ends with any. */
  readonly pageErrors: string[] = [];
  /** A journey also fails if it tries any network address but these. */
  readonly expectedRequests: string[] = [];
  /** Variables for the next launch, beside the test's own. */
  environment: Record<string, string> = {};
  /** Both are replaced by `restart`. */
  electron!: ElectronApplication;
  page!: Page;

  async launch(appFolder?: string): Promise<Page> {
    const [executablePath, args] = appCommand(this.userData, appFolder);
    this.electron = await _electron.launch({
      executablePath,
      args: [...args, `--log-net-log=${join(this.folder, `${randomUUID()}.netlog`)}`],
      env: { ...(process.env as Record<string, string>), ...this.environment },
      colorScheme: null,
      // Without this Playwright turns the sandbox off for every user.
      chromiumSandbox: true,
    });
    await this.electron.evaluate(stubDialogs, []);
    this.page = await this.electron.firstWindow();
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    await this.page.waitForSelector('#app > *', { state: 'attached', timeout: 0 });
    return this.page;
  }

  async quit(): Promise<void> {
    await this.electron?.close();
  }

  async restart(): Promise<Page> {
    await this.quit();
    return this.launch();
  }

  log(): string {
    const file = join(this.userData, 'logs', 'ballast.log');
    return existsSync(file) ? readFileSync(file, 'utf8') : '';
  }

  /** Every address that Chromium's network log names, or that the app blocked before it got that far. */
  requests(): string[] {
    const attempts = readdirSync(this.folder)
      .filter((name) => name.endsWith('.netlog'))
      .flatMap((name) => readFileSync(join(this.folder, name), 'utf8').match(NETWORK_ADDRESS) ?? []);
    return [...new Set([...attempts, ...(this.log().match(/(?<=Blocked a request for ).*/g) ?? [])])];
  }

  /** Answers the next open dialog. */
  async willOpen(...paths: string[]): Promise<void> {
    await this.electron.evaluate((_electron, chosen) => void dialogScript.open.push(chosen), paths);
  }

  /** Answers the next save dialog with a file in the scratch folder, and gives its path. */
  async willSave(name: string): Promise<string> {
    const path = join(this.folder, name);
    await this.electron.evaluate((_electron, chosen) => void dialogScript.save.push(chosen), path);
    return path;
  }

  /** Answers the next native message that has this button. */
  async willPress(button: string): Promise<void> {
    await this.electron.evaluate((_electron, label) => void dialogScript.buttons.push(label), button);
  }

  /** The native messages shown so far. */
  async messages(): Promise<string> {
    return this.electron.evaluate(() => dialogScript.shown.join('\n'));
  }

  /** Clicks an item of the native menu, by its id in src/main/menu.ts. */
  async menu(id: string): Promise<void> {
    await this.electron.evaluate(
      ({ Menu }, item) => void Menu.getApplicationMenu()!.getMenuItemById(item)!.click(),
      id,
    );
  }

  /** Makes a call as the page would, such as `call('jobs.list')`. */
  async call<Result>(call: string, input?: unknown): Promise<Result> {
    const [slice, name] = call.split('.');
    const response = await this.page.evaluate(
      (request) => (window as unknown as { ballast: Bridge }).ballast.call(request),
      { id: randomUUID(), slice, name, input },
    );
    if ('failure' in response) throw new Error(response.failure.message);
    return response.result as Result;
  }

  async setTheme(theme: 'light' | 'dark'): Promise<void> {
    await this.menu(`theme-${theme}`);
    await this.page.waitForFunction(
      (scheme) => matchMedia(`(prefers-color-scheme: ${scheme})`).matches,
      theme,
    );
  }

  async resize(width: number, height: number): Promise<void> {
    await this.electron.evaluate(
      ({ BrowserWindow }, [w, h]) => BrowserWindow.getAllWindows()[0].setContentSize(w, h),
      [width, height],
    );
    await this.page.waitForFunction((wanted) => innerWidth === wanted, width);
  }

  /** Saves .cache/screenshots/NAME-dark.png and NAME-light.png. */
  async screenshot(name: string): Promise<void> {
    await this.inBothThemes((theme) =>
      this.page.screenshot({ path: join(ROOT, '.cache', 'screenshots', `${name}-${theme}.png`) }),
    );
  }

  /** Fails on whatever axe rates serious or critical, in either theme. */
  async expectAccessible(): Promise<void> {
    await this.inBothThemes(async (theme) => {
      // Electron cannot open the extra page that axe's newer mode needs.
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
      const serious = violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.html}: ${node.failureSummary}`));
      expect(serious, `axe in the ${theme} theme`).toEqual([]);
    });
  }

  private async inBothThemes(look: (theme: string) => Promise<unknown>): Promise<void> {
    for (const theme of ['dark', 'light'] as const) {
      await this.setTheme(theme);
      // Colours fade and charts redraw.
      await this.page.waitForTimeout(400);
      await look(theme);
    }
  }
}

/** Playwright's `test` with `app`, launched on an empty data folder, and `idleApp`, which the test launches. */
export const test = base.extend<{ idleApp: App; app: App }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async idleApp({}, use, info) {
    const app = new App();
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.page?.screenshot({ path: info.outputPath('failure.png'), timeout: 5000 }).catch(() => null);
    }
    await app.quit();
    const requests = app.requests();
    rmSync(app.folder, { recursive: true, force: true, maxRetries: 5 });
    expect(app.pageErrors).toEqual([]);
    expect(requests, 'network requests').toEqual(app.expectedRequests);
  },
  async app({ idleApp }, use) {
    await idleApp.launch();
    await use(idleApp);
  },
});
