import type { Scorecard } from '../engine/research/scorecard';
import type { RiskEvidence } from '../engine/risk/evidence';
import type { Section } from './document';
import { factorsSection } from './sections/factors';
import { type Exposure, lossesSection } from './sections/losses';
import { projectionSection, type ProjectionSubject } from './sections/projection';
import { scorecardSection } from './sections/scorecard';
import { stressSection } from './sections/stress';

/** A string says why a part could not be worked out. A part that was not asked for is absent. */
export interface RiskFindings {
  evidence?: RiskEvidence;
  scorecard?: Scorecard | string;
  projection?: ProjectionSubject | string;
}

/** The allocation report's sections on what could happen, by their ids. */
export function riskSections(
  { evidence, scorecard, projection }: RiskFindings,
  {
    synthetic,
    currency,
    ...subject
  }: Omit<Exposure, 'evidence'> & { synthetic?: boolean; currency?: string },
): Record<'losses' | 'stress' | 'factors' | 'projection' | 'scorecard', () => Section[]> {
  const exposure = evidence && { ...subject, evidence };
  return {
    losses: () => (exposure ? [lossesSection(exposure)] : []),
    stress: () => (exposure ? [stressSection(exposure, synthetic)] : []),
    factors: () => (exposure ? [factorsSection(exposure)] : []),
    projection: () => (projection ? [projectionSection(projection, currency)] : []),
    scorecard: () => (scorecard ? [scorecardSection(scorecard)] : []),
  };
}
