import { reactive } from 'vue';

export interface Question {
  /** An ISO date; undefined for the latest. */
  asOf: string | undefined;
  cashFlow: number | undefined;
  showsRules: boolean;
}

const questions = new Map<number | undefined, Question>();

/** What was last asked of a portfolio. It outlasts a visit to another screen, but not the app. */
export function questionFor(portfolioId: number | undefined): Question {
  const question =
    questions.get(portfolioId) ?? reactive({ asOf: undefined, cashFlow: undefined, showsRules: false });
  questions.set(portfolioId, question);
  return question;
}
