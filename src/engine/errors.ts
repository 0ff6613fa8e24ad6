/** A fault in what the user gave. Its message names the cause and the place, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The error to throw again, with the name of the file or strategy in which the user's fault lies. */
export function placedIn(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
}
