import type { EChartsOption } from 'echarts';
import { computed, type ComputedRef, onScopeDispose, shallowRef, watch } from 'vue';
import { overlapOf, type Span } from '../../engine/backtest/spans';
import type { Track } from '../../engine/backtest/run';
import { type Day, toMilliseconds } from '../../engine/dates';
import { zoomedRange } from '../charts/drag';

/** The one span that every chart and table of the screen shows. */
export interface Zoom {
  /** What any of the runs covers. */
  whole: Span;
  /** What all of them cover. */
  shared: Span | null;
  /** Follows a drag as it goes. */
  visible: Span;
  /** Follows once the drag rests, for whatever is too costly to redo on every frame. */
  settled: Span;
  show(span: Span): void;
  follow(event: unknown): void;
  /** Puts a chart with a zoomable time axis on the settled span. */
  applyTo(option: EChartsOption): EChartsOption;
}

const REST_MS = 220;

export function useZoom(tracks: () => Track[]): ComputedRef<Zoom> {
  const visible = shallowRef<Span>();
  const settled = shallowRef<Span>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const bounds = computed(() => {
    const firsts = tracks().map(({ days }) => days[1]);
    const lasts = tracks().map(({ days }) => days[days.length - 1]);
    const whole = { from: Math.min(...firsts), to: Math.max(...lasts) };
    const origin: Day = Math.min(...tracks().map(({ days }) => days[0]));
    return { whole, origin, shared: overlapOf(whole, { from: Math.max(...firsts), to: Math.min(...lasts) }) };
  });

  function show(span?: Span): void {
    clearTimeout(timer);
    visible.value = settled.value = span;
  }

  function follow(event: unknown): void {
    const { start, end } = zoomedRange(event);
    const { origin, whole } = bounds.value;
    const dayAt = (percent: number): Day => Math.round(origin + ((whole.to - origin) * percent) / 100);
    visible.value = { from: Math.max(dayAt(start) + 1, whole.from), to: dayAt(end) };
    clearTimeout(timer);
    timer = setTimeout(() => show(visible.value), REST_MS);
  }

  const orDefault = (span?: Span): Span => span ?? bounds.value.shared ?? bounds.value.whole;

  function applyTo(option: EChartsOption): EChartsOption {
    const { origin, whole } = bounds.value;
    const { from, to } = orDefault(settled.value);
    const percentAt = (day: Day): number => (100 * (day - origin)) / (whole.to - origin);
    // The axis starts on the close before the first return.
    const range = { start: from <= whole.from ? 0 : percentAt(from - 1), end: percentAt(to) };
    return {
      ...option,
      xAxis: { type: 'time', min: toMilliseconds(origin), max: toMilliseconds(whole.to) },
      dataZoom: [option.dataZoom ?? []]
        .flat()
        .map((zoom) => ({ ...zoom, ...range, minValueSpan: toMilliseconds(7) })),
    };
  }

  watch(
    () => JSON.stringify(bounds.value),
    () => show(),
  );
  onScopeDispose(() => clearTimeout(timer));

  return computed(() => ({
    whole: bounds.value.whole,
    shared: bounds.value.shared,
    // Getters, so that a reader of one span is not woken by the other.
    get visible(): Span {
      return orDefault(visible.value);
    },
    get settled(): Span {
      return orDefault(settled.value);
    },
    show,
    follow,
    applyTo,
  }));
}
