import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { protocol } from 'electron';
import { appPath } from './paths';

/** The page has an origin of its own, because a file: page could read any file. */
export const APP_ORIGIN = 'ballast://app';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The component library writes its styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const BUILT_FILE = /^\/(index\.html|assets\/[\w-][\w.-]*)$/;

/** Must run before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'ballast', privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function serveAppFiles(): void {
  protocol.handle('ballast', async ({ url }) => {
    const { host, pathname } = new URL(url);
    const known = host === 'app' && BUILT_FILE.test(pathname);
    const content = known && (await readFile(appPath('out', 'renderer', pathname)).catch(() => null));
    if (!content) return new Response(null, { status: 404 });
    const headers = {
      'Content-Type': MEDIA_TYPES[extname(pathname)] ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    };
    return new Response(new Uint8Array(content), { headers });
  });
}
