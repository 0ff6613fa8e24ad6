import {
  Activity,
  ArrowLeftRight,
  Briefcase,
  ChartLine,
  ChartPie,
  Database,
  LayoutList,
  SlidersHorizontal,
  Telescope,
} from '@lucide/vue';
import { type Component, defineAsyncComponent } from 'vue';
import type { ScreenId } from './navigation';

interface Screen {
  title: string;
  /** The question that the screen answers. */
  question: string;
  /** The sidebar's heading above this screen and those after it. */
  heading?: string;
  icon: Component;
  view: Component;
  /** Fetches the view's code ahead of its use. */
  load(): Promise<Component>;
}

function lazily(load: Screen['load']): Pick<Screen, 'view' | 'load'> {
  return { view: defineAsyncComponent(load), load };
}

/** Each screen's code is loaded when it is first opened, which keeps the launch short. */
export const SCREENS: Record<ScreenId, Screen> = {
  overview: {
    title: 'Overview',
    question: 'Which of my portfolios needs me today?',
    icon: LayoutList,
    ...lazily(() => import('../overview/OverviewScreen.vue')),
  },
  data: {
    title: 'Data',
    question: 'What prices do I have, and can I trust them?',
    icon: Database,
    ...lazily(() => import('../data/DataScreen.vue')),
  },
  portfolios: {
    title: 'Portfolio',
    question: 'What do I hold, how have I done, and under which rules?',
    icon: Briefcase,
    ...lazily(() => import('../portfolios/PortfoliosScreen.vue')),
  },
  plan: {
    title: 'Plan',
    question: 'What should I trade today?',
    icon: ArrowLeftRight,
    ...lazily(() => import('../plan/PlanScreen.vue')),
  },
  risk: {
    title: 'Risk',
    question: 'Where does my risk come from, and what could I lose?',
    icon: ChartPie,
    ...lazily(() => import('../risk/RiskScreen.vue')),
  },
  compare: {
    title: 'Compare',
    question: 'Which strategy would have done better, and when?',
    icon: ChartLine,
    ...lazily(() => import('../compare/CompareScreen.vue')),
  },
  projection: {
    title: 'Projection',
    question: 'Where could this be in twenty years?',
    icon: Telescope,
    ...lazily(() => import('../projection/ProjectionScreen.vue')),
  },
  regimes: {
    title: 'Regimes',
    heading: 'Research',
    question: 'Is the market calm or stressed, and how good has the model been?',
    icon: Activity,
    ...lazily(() => import('../regimes/RegimesScreen.vue')),
  },
  tune: {
    title: 'Tune',
    question: 'Which settings, and do they hold out of sample?',
    icon: SlidersHorizontal,
    ...lazily(() => import('../tune/TuneScreen.vue')),
  },
};
