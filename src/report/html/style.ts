const INK = '#1c2430';
const ACCENT = '#0b5a8e';
export const MUTED = '#586373';
export const RULE = '#aab2bd';
export const FAINT = '#e4e8ed';
/** The app adds Inter when it prints. Otherwise these are the reader's own fonts, which cover the reader's language. */
export const FONT = "Inter, 'Segoe UI', 'Helvetica Neue', 'Noto Sans', 'Liberation Sans', Arial, sans-serif";

export const STYLE = `
* { box-sizing: border-box; }
html { background: #eef1f4; color: ${INK}; font: 13px/1.45 ${FONT}; text-rendering: geometricPrecision; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: 920px; margin: 24px auto; padding: 48px 56px; background: #fff; box-shadow: 0 1px 4px #0002; overflow-wrap: break-word; }
header { display: flex; gap: 2em; align-items: flex-end; justify-content: space-between; border-bottom: 2px solid ${ACCENT}; padding-bottom: 1em; }
header > div { min-width: 0; }
.letterhead { flex: none; max-width: 40%; color: ${MUTED}; text-align: right; }
.letterhead img { max-width: 15em; max-height: 3.8em; vertical-align: bottom; }
.letterhead p { margin: .3em 0 0; }
.kind { margin: 0; color: ${ACCENT}; font-size: .9em; font-weight: 600; letter-spacing: .08em; text-transform: uppercase; }
h1 { margin: .15em 0; font-size: 2.2em; line-height: 1.2; font-weight: 600; }
.subtitle { margin: 0; color: ${MUTED}; font-size: 1.1em; }
h2 { margin: 1.5em 0 .3em; color: ${ACCENT}; font-size: 1.4em; font-weight: 600; }
p { margin: .6em 0; }
.lead { margin-top: 0; color: ${MUTED}; }
.note { margin: .4em 0 0; color: ${MUTED}; font-size: .88em; }
.synthetic, .notes.warning { margin: 1em 0 0; padding: .5em .9em; border-left: 3px solid #c98200; background: #fdf5e3; }
.synthetic { font-weight: 600; }
.notes { margin: 1em 0; }
.notes ul { margin: 0; padding-left: 1.2em; }
.notes.warning ul:has(> :only-child) { padding: 0; list-style: none; }
.notes li { margin: .15em 0; }
.figures { display: flex; gap: .7em; margin: 1em 0; }
.figures div { flex: 1; padding: .6em .8em; border-radius: 4px; background: #f3f5f8; }
dt, dd.note { margin: 0; color: ${MUTED}; font-size: .88em; }
dd { margin: 0; font-size: 1.45em; font-weight: 600; white-space: nowrap; }
dd.note { font-weight: 400; white-space: normal; }
figure, .table { margin: 1.2em 0; }
figcaption, caption, h3 { margin: 0; padding-bottom: .3em; font-size: 1em; font-weight: 600; text-align: left; }
.plot svg { display: block; width: 100%; height: auto; }
.legend { display: flex; flex-wrap: wrap; gap: .1em 1.1em; margin: .3em 0 0; padding: 0; list-style: none; font-size: .88em; }
.swatch.mark { width: 2px; border-radius: 0; }
.swatch { display: inline-block; width: .75em; height: .75em; margin-right: .5em; border-radius: 2px; }
table { width: 100%; border-collapse: collapse; }
.wide table { font-size: .86em; }
.wide :is(th, td) { padding-inline: .3em; }
.wide tr > :first-child { padding-left: 0; }
th, td { padding: .27em .55em; border-bottom: 1px solid ${FAINT}; font-weight: 400; text-align: left; }
tr > :first-child { padding-left: 0; }
tbody th { white-space: nowrap; }
tbody th.long { min-width: 13em; white-space: normal; overflow-wrap: anywhere; }
td.text { overflow-wrap: break-word; }
.prose td.text { overflow-wrap: anywhere; }
.figure + .text { padding-left: 1.8em; }
.prose tbody th { width: 16em; vertical-align: top; }
.heat .figure { width: calc(88% / var(--figures)); }
thead th, thead td { border-bottom: 1px solid ${RULE}; color: ${MUTED}; font-size: .88em; vertical-align: bottom; }
.over > * { padding-bottom: 0; border: 0; text-align: center; }
.over span { display: block; margin-left: .8em; border-bottom: 1px solid ${FAINT}; color: ${INK}; }
.figure { text-align: right; }
td.figure, td.short { white-space: nowrap; }
.muted { color: ${MUTED}; font-style: italic; }
.total > * { border-top: 1px solid ${RULE}; border-bottom: 0; font-weight: 600; }
.bars { width: 25%; min-width: 6.5em; padding: 0 0 0 1.4em; }
.bars svg { display: block; }
.bars .legend { gap: 0 .7em; margin: 0 0 .27em; font-size: .92em; }
footer { margin-top: 2.5em; padding-top: .8em; border-top: 1px solid ${RULE}; color: ${MUTED}; font-size: .88em; }
@media screen and (max-width: 920px) {
  html { font-size: 11.5px; }
  body { margin: 0; padding: 32px 36px; }
}
@media print {
  html { background: none; font-size: 11.5px; }
  body { max-width: none; margin: 0; padding: 0; box-shadow: none; }
  .opening:not(:has(.table:not(.whole))), figure, .figures, .whole, .closing, .notes.warning, tr, li, footer { break-inside: avoid; }
  h2, h3, .lead, .opening:has(> p:last-child), caption, tbody tr:first-child { break-after: avoid; }
  .front + :not(.front, .closing) { break-before: page; }
  .total, .note, tbody tr:nth-last-child(-n + 2) { break-before: avoid; }
}`;
