import { randomUUID } from 'node:crypto';
import { app, BrowserWindow, type Session, session } from 'electron';

const PARTITION = 'print';
const LETTER_COUNTRIES = ['US', 'CA', 'MX'];
/** In inches. */
const MARGINS = { top: 0.6, bottom: 0.75, left: 0.65, right: 0.65 };

/** The pages being printed, by address. They are served from memory, since data: addresses stop at 2 MB. */
const pages = new Map<string, string>();

function printSession(): Session {
  const own = session.fromPartition(PARTITION);
  if (!own.protocol.isProtocolHandled('ballast')) {
    own.protocol.handle('ballast', ({ url }) => {
      const headers = { 'Content-Type': 'text/html; charset=utf-8' };
      return new Response(pages.get(url) ?? null, { headers, status: pages.has(url) ? 200 : 404 });
    });
  }
  return own;
}

/** The app's own typeface, so that a report looks the same whichever machine prints it. */
async function fontStyle(): Promise<string> {
  const font = await import('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline');
  return `<style>@font-face { font-family: Inter; font-weight: 100 900; src: url(${font.default}); }</style>`;
}

/** Chromium fills the classes in, as text. The title says when the data is synthetic, so every page does. */
const FOOTER = `<div style="display:flex; gap:2em; width:100%; margin:0 ${MARGINS.left}in 0.15in; font:8px 'Segoe UI', 'Helvetica Neue', 'Liberation Sans', Arial, sans-serif; color:#586373; white-space:nowrap">
<span class="title" style="flex:1; overflow:hidden; text-overflow:ellipsis"></span>
<span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span>
</div>`;

/** Prints a page in a hidden window that runs no script and can reach nothing else. */
export async function printToPdf(html: string): Promise<Uint8Array> {
  const page = html.replace('</head>', `${await fontStyle()}</head>`);
  const url = `ballast://report/${randomUUID()}`;
  const window = new BrowserWindow({
    show: false,
    webPreferences: { javascript: false, sandbox: true, spellcheck: false, session: printSession() },
  });
  pages.set(url, page);
  try {
    await window.loadURL(url);
    return await window.webContents.printToPDF({
      pageSize: LETTER_COUNTRIES.includes(app.getLocaleCountryCode()) ? 'Letter' : 'A4',
      margins: MARGINS,
      printBackground: true,
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
    });
  } finally {
    pages.delete(url);
    window.destroy();
  }
}
