import { shallowRef, watch } from 'vue';
import { z } from 'zod';
import { SCREEN_IDS } from '../../contract/ipc/events';
import { commitTyping } from '../components/control';
import { remembered } from './remembered';

/** What one screen may ask of another as it opens it. */
export interface Intents {
  overview: never;
  data: 'import';
  portfolios: { create: number[] } | { tab: 'holdings' | 'assets' | 'strategies' | 'settings' };
  plan: never;
  risk: { of: 'holdings' | 'target' } | { of: 'backtest'; runId: number };
  compare: 'run' | { runIds: number[] };
  projection: never;
  regimes: never;
  tune: never;
}
export type ScreenId = keyof Intents;

export const currentScreen = remembered<ScreenId>('screen', z.enum(SCREEN_IDS), 'overview');
const pending = shallowRef<{ screen: ScreenId; intent: unknown } | null>(null);

export function go<Screen extends ScreenId>(screen: Screen, intent?: Intents[Screen]): void {
  commitTyping();
  pending.value = intent === undefined ? null : { screen, intent };
  currentScreen.value = screen;
}

/** For a screen's set-up: `handle` gets each intent meant for that screen, once. */
export function onIntent<Screen extends ScreenId>(
  screen: Screen,
  handle: (intent: Intents[Screen]) => void,
): void {
  watch(
    pending,
    (asked) => {
      if (asked?.screen !== screen) return;
      pending.value = null;
      handle(asked.intent as Intents[Screen]);
    },
    { immediate: true },
  );
}
