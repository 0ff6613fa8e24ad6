import { computed } from 'vue';
import { assetColors, colorOrder, mix, ROLE_COLORS, seriesColor } from '../../report/palette';
import { usePortfolios } from '../portfolios/store';
import { theme, tokens } from '../theme/theme';
import { FONT } from '../theme/tokens';

/** Colours with a fixed meaning (held, target, risk...), in the current theme. */
export const roleColors = computed(() => ROLE_COLORS[theme.value]);

/** The colour of the strategy at `index` in its portfolio, in the current theme. */
export function colorAt(index: number): string {
  return seriesColor(index, theme.value);
}

const colorsOfAssets = computed(() => assetColors(colorOrder(usePortfolios().series), theme.value));

/** An asset's one colour, on every screen and in every portfolio. */
export function assetColor(name: string): string {
  return colorsOfAssets.value(name);
}

export const chartTheme = computed(() => {
  const { text, textMuted, border, borderStrong, surface, surfaceAlt, accent } = tokens.value;
  const label = { color: textMuted, fontSize: 11 };
  const axis = (gridLines: boolean): object => ({
    axisLine: { show: !gridLines, lineStyle: { color: borderStrong } },
    axisTick: { show: false },
    axisLabel: { ...label, hideOverlap: true },
    nameTextStyle: label,
    splitLine: { show: gridLines, lineStyle: { color: mix(border, surface, 0.3) } },
  });
  return {
    color: Array.from({ length: 10 }, (_, index) => colorAt(index)),
    backgroundColor: surface,
    textStyle: { fontFamily: FONT, color: textMuted },
    grid: { left: 4, right: 12, top: 12, bottom: 4, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    categoryAxis: axis(false),
    timeAxis: axis(false),
    valueAxis: axis(true),
    logAxis: axis(true),
    line: { showSymbol: false, symbol: 'circle', lineStyle: { width: 1.5 } },
    bar: { barMaxWidth: 22 },
    legend: {
      top: 0,
      bottom: 'auto',
      left: 0,
      padding: [2, 0],
      icon: 'roundRect',
      itemWidth: 9,
      itemHeight: 9,
      itemGap: 14,
      textStyle: { color: text, fontSize: 12 },
      inactiveColor: borderStrong,
      pageIconSize: 10,
      pageIconColor: text,
      pageIconInactiveColor: borderStrong,
      pageTextStyle: label,
    },
    tooltip: {
      confine: true,
      transitionDuration: 0,
      padding: [7, 10],
      backgroundColor: surfaceAlt,
      borderColor: borderStrong,
      textStyle: { color: text, fontSize: 12 },
      axisPointer: { lineStyle: { color: borderStrong }, shadowStyle: { color: `${textMuted}18` } },
    },
    dataZoom: {
      borderColor: border,
      fillerColor: `${accent}22`,
      textStyle: label,
      handleStyle: { color: surface, borderColor: textMuted },
      moveHandleStyle: { color: borderStrong },
      dataBackground: { lineStyle: { color: borderStrong }, areaStyle: { color: border } },
      selectedDataBackground: { lineStyle: { color: accent }, areaStyle: { color: accent, opacity: 0.1 } },
    },
    visualMap: { textStyle: label },
  };
});
