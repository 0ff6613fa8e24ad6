import type { SearchEffort } from '../../engine/research/deflated-sharpe';
import { assessRobustness, type Candidate, type Robustness } from '../../engine/research/robustness';

export const compareTasks = {
  assessRobustness(input: { candidates: Candidate[]; benchmark: number; effort: SearchEffort }): Robustness {
    return assessRobustness(input.candidates, input.benchmark, input.effort);
  },
};
