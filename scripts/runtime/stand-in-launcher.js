// The stand-in runtime has no default app. This one opens the folder named on the command line,
// as the official `electron DIR` does, so that one runtime serves every checkout.
import { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import threads from 'node:worker_threads';
import { app } from 'electron';

const root = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
app.setName(manifest.productName);
app.setVersion(manifest.version);
app.setAppPath(root);

// This runtime's Node crashes on the prebuilt SQLite addon, so it gets the one compiled for it.
function redirectAddon(addon) {
  const dlopen = process.dlopen.bind(process);
  process.dlopen = (module, file, ...flags) =>
    dlopen(module, file.includes('better-sqlite3') ? addon : file, ...flags);
}
const addon = join(process.resourcesPath, '..', '..', 'better_sqlite3.node');
redirectAddon(addon);

// Each thread has a `process` of its own.
threads.Worker = class extends threads.Worker {
  constructor(file, options) {
    const start = `(${redirectAddon})(${JSON.stringify(addon)}); import(${JSON.stringify(pathToFileURL(file))})`;
    super(start, { ...options, eval: true });
  }
};
syncBuiltinESMExports();

await import(pathToFileURL(join(root, manifest.main)).href);
