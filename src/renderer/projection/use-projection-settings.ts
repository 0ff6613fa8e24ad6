import { onScopeDispose, type ShallowRef, shallowRef, watch } from 'vue';
import { projectionSchema, type ProjectionSettings } from '../../engine/projection-settings';
import { usePortfolios } from '../portfolios/store';
import { notifyFailure } from '../shell/toasts';

/** The portfolio's projection. `preview` shows a change at once, as a slider moves; `keep` also saves it. */
export function useProjectionSettings(): {
  settings: ShallowRef<ProjectionSettings>;
  preview(change: Partial<ProjectionSettings>): void;
  keep(change: Partial<ProjectionSettings>): void;
} {
  const portfolios = usePortfolios();
  const stored = (): ProjectionSettings => projectionSchema.parse(portfolios.current?.projection ?? {});
  const settings = shallowRef(stored());
  let frame = 0;

  function show(wanted: ProjectionSettings): void {
    cancelAnimationFrame(frame);
    if (JSON.stringify(wanted) !== JSON.stringify(settings.value)) settings.value = wanted;
  }
  watch(
    () => portfolios.current?.projection,
    () => show(stored()),
  );
  onScopeDispose(() => cancelAnimationFrame(frame));

  return {
    settings,
    preview(change) {
      // A slider reports faster than paths are drawn, so only its latest place in each frame counts.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => show({ ...settings.value, ...change }));
    },
    keep(change) {
      show(projectionSchema.parse({ ...settings.value, ...change }));
      portfolios.update({ projection: settings.value }).catch(notifyFailure);
    },
  };
}
