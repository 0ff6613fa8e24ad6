/** A fault in what the user gave. Its message names the cause and the place, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The error to throw again, with the name of the file or strategy in which the user's fault lies. */
export function placedIn(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
}

/** The result of `work`, or what it says is wrong with the user's input. */
export function attempt<Result>(work: () => Result): { result?: Result; problem?: string } {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}

/** A part that the data cannot support gives its reason, so that the other parts are still shown. */
export function reasonOr<Part>(measure: () => Part): Part | string {
  const { result, problem } = attempt(measure);
  return problem ?? (result as Part);
}
