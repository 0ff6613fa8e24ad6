import {
  type Block,
  type Figures,
  type Notes,
  type Report,
  type Section,
  SYNTHETIC_LABEL,
} from '../document';
import { NOT_ADVICE } from '../../engine/text/format';
import { writeValue } from '../values';
import { chartMarkup } from './chart';
import { type Markup, markup } from './markup';
import { STYLE } from './style';
import { tableMarkup } from './table';

/** One file that loads nothing and runs nothing; its own policy holds it to that. */
export function toHtml({
  kind,
  title,
  subtitle,
  currency,
  synthetic,
  sections,
  adviser,
  logo,
}: Report): string {
  const parts = sections.map((section) => sectionMarkup(section, currency));
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${synthetic && 'Synthetic data · '}${kind} · ${title}</title>
<style>${{ markup: STYLE }}</style>
</head>
<body>
<header>
<div>
<p class="kind">${kind}</p>
<h1><bdi>${title}</bdi></h1>
<p class="subtitle">${subtitle}</p>
</div>
${Boolean(adviser || logo) && markup`<div class="letterhead">${logo && markup`<img src="${logo}" alt="">`}${adviser && markup`<p>Prepared by <bdi>${adviser}</bdi></p>`}</div>`}
</header>
<main>
${synthetic && markup`<p class="synthetic">${SYNTHETIC_LABEL}</p>`}
${parts.slice(0, -1)}
<div class="closing">
${parts.slice(-1)}
<footer>${NOT_ADVICE} Made with Ballast, on the method of Li, Uysal and Mulvey.</footer>
</div>
</main>
</body>
</html>
`.markup;
}

/** The heading is wrapped with the first block, so that no page ends on a heading. */
function sectionMarkup({ title, lead, isFront, blocks }: Section, currency?: string): Markup {
  const [first, ...rest] = blocks.map((block) => blockMarkup(block, currency));
  return markup`<section${isFront && markup` class="front"`}>
<div class="opening"><h2>${title}</h2>${lead && markup`<p class="lead">${lead}</p>`}${first}</div>
${rest}
</section>\n`;
}

function blockMarkup(block: Block, currency?: string): Markup {
  switch (block.type) {
    case 'paragraph':
      return markup`<p>${block.text}</p>`;
    case 'notes':
      return notesMarkup(block);
    case 'figures':
      return figuresMarkup(block, currency);
    case 'table':
      return tableMarkup(block, currency);
    case 'chart':
      return chartMarkup(block);
  }
}

function notesMarkup({ tone, title, items }: Notes): Markup {
  const list = items.map((item) => markup`<li>${item}</li>`);
  return markup`<div class="notes ${tone}">${title && markup`<h3>${title}</h3>`}<ul>${list}</ul></div>`;
}

function figuresMarkup({ items }: Figures, currency?: string): Markup {
  const tiles = items.map(
    ({ label, value, format, note }) =>
      markup`<div><dt>${label}</dt><dd>${writeValue(value, format, currency)}</dd>${note && markup`<dd class="note">${note}</dd>`}</div>`,
  );
  return markup`<dl class="figures">${tiles}</dl>`;
}
