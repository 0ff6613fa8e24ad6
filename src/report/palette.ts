/** Colours shared by screens and reports. Grey is no series' colour: it stands for cash, and for "others". */
export type Theme = 'light' | 'dark';

/** The first seven follow Okabe and Ito's hues, which stay apart under the common colour-vision deficiencies. */
// prettier-ignore
const SERIES: Record<Theme, string[]> = {
  light: ['#0b6aa8', '#e09200', '#00916b', '#c9500a', '#c874a4', '#56b4e9', '#b5a818', '#4b3a96', '#6fae3b', '#7a2748'],
  dark: ['#3f93d6', '#f0a92e', '#22b68d', '#e8702f', '#dd93bd', '#9bd7f7', '#e6dc5c', '#8f7ee6', '#8fce5a', '#b8587d'],
};

const DISTINCT_COLORS = 80;

/** Cash, and whatever else is no asset. It suits both themes. */
export const OTHERS_COLOR = '#8b95a3';

/** The assets that a chart has no room to name. They can fill most of it, so the page shows through. */
export const REST_COLOR = `${OTHERS_COLOR}55`;

/** Colours with a fixed meaning. `positive` and `negative` are blue-green and vermilion, not green and red. */
export const ROLE_COLORS = {
  light: {
    held: '#8b95a3',
    target: '#0b6aa8',
    risk: '#e09200',
    budget: '#1c2430',
    positive: '#00785a',
    negative: '#b8460a',
    normal: '#0b6aa8',
    contraction: '#c9500a',
    neutral: '#f3f5f8',
  },
  dark: {
    held: '#7f8a99',
    target: '#3f93d6',
    risk: '#f0a92e',
    budget: '#e8ecf2',
    positive: '#3cc9a1',
    negative: '#f58a50',
    normal: '#3f93d6',
    contraction: '#e8702f',
    neutral: '#252b34',
  },
} as const;

function channelsOf(color: string): number[] {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}

function colorOf(channels: number[]): string {
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** The colour `fraction` of the way from one #rrggbb to another. */
export function mix(from: string, to: string, fraction: number): string {
  const ends = channelsOf(to);
  return colorOf(channelsOf(from).map((start, k) => Math.round(start + (ends[k] - start) * fraction)));
}

/** How unlike two colours look, by the "redmean" weighting of their channels. */
function unlikeness(one: string, other: string): number {
  const [a, b] = [channelsOf(one), channelsOf(other)];
  const red = (a[0] + b[0]) / 510;
  return Math.hypot(...[2 + red, 4, 3 - red].map((weight, k) => Math.sqrt(weight) * (a[k] - b[k])));
}

/** Adds colours to the chosen ten, each the one least like all before it, among those neither grey nor garish. */
function extendSeries(): void {
  const levels = Array.from({ length: 11 }, (_, k) => 30 + 21 * k);
  const candidates = levels
    .flatMap((red) => levels.flatMap((green) => levels.map((blue) => [red, green, blue])))
    .filter(([red, green, blue]) => {
      const chroma = Math.max(red, green, blue) - Math.min(red, green, blue);
      const brightness = 0.3 * red + 0.59 * green + 0.11 * blue;
      return chroma >= 63 && chroma <= 105 && brightness > 75 && brightness < 185;
    })
    .map(colorOf)
    .map((color) => ({ color, gap: Math.min(...SERIES.light.map((taken) => unlikeness(color, taken))) }));
  while (SERIES.light.length < DISTINCT_COLORS) {
    const { color } = candidates.reduce((best, next) => (next.gap > best.gap ? next : best));
    SERIES.light.push(color);
    SERIES.dark.push(mix(color, '#ffffff', 0.12));
    for (const other of candidates) other.gap = Math.min(other.gap, unlikeness(other.color, color));
  }
}

/** Eighty distinct colours, then they repeat. A strategy takes that of its place in the portfolio. */
export function seriesColor(index: number, theme: Theme = 'light'): string {
  if (index >= SERIES[theme].length) extendSeries();
  return SERIES[theme][index % DISTINCT_COLORS];
}

export type ColorOf = (asset: string) => string;

/** The stored series' names in the order of their colours: what can be held first, the user's own before the sample. */
export function colorOrder(
  series: readonly { id: number; name: string; kind: string; synthetic: boolean; pair?: object }[],
): string[] {
  const rank = ({ kind, pair, synthetic }: (typeof series)[number]): number =>
    kind === 'rate' || pair ? 2 : Number(synthetic);
  return series.toSorted((a, b) => rank(a) - rank(b) || a.id - b.id).map(({ name }) => name);
}

/**
 * An asset's colour follows its place in `order`, not in a portfolio, so it is the same everywhere. A name that
 * is not there, such as that of a deleted series, takes the next free colour.
 */
export function assetColors(order: readonly string[], theme: Theme = 'light'): ColorOf {
  const places = new Map(order.map((name, place) => [name, place]));
  return (asset) => {
    const place = places.get(asset) ?? places.size;
    places.set(asset, place);
    return seriesColor(place, theme);
  };
}

/** Stops for figures that have a sign, such as correlations: lowest, zero, highest. */
export function divergingScale(theme: Theme = 'light'): [string, string, string] {
  const { contraction, neutral, normal } = ROLE_COLORS[theme];
  return [contraction, neutral, normal];
}

/** Stops for figures that run from least to most. */
export function sequentialScale(theme: Theme = 'light'): [string, string] {
  return [ROLE_COLORS[theme].neutral, ROLE_COLORS[theme].target];
}
