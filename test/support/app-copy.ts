import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type App, ROOT } from './app';
import { stubDialogs } from './dialogs';

interface Changes {
  /** Answers for the messages that come before a test can attach. */
  buttons?: string[];
  /** Further migrations, which make the copy a later version of Ballast. */
  migrations?: string[];
  script?: string;
}

/** The folder of a copy of the built app, with a few lines added to its main script. */
export function copyOfApp(app: App, { buttons = [], migrations = [], script = '' }: Changes): string {
  const folder = join(app.folder, 'copy');
  if (!existsSync(folder)) {
    for (const part of ['out', 'resources', 'package.json']) {
      cpSync(join(ROOT, part), join(folder, part), { recursive: true });
    }
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  }
  const main = join('out', 'main', 'index.js');
  const added = `
    import stubbedElectron from 'electron';
    (${stubDialogs})(stubbedElectron, ${JSON.stringify(buttons)});
    MIGRATIONS.push(...${JSON.stringify(migrations)});
    ${script}`;
  writeFileSync(join(folder, main), readFileSync(join(ROOT, main), 'utf8') + added);
  return folder;
}
