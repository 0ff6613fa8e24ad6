import { type App, shallowRef } from 'vue';
import { InputError } from '../../engine/errors';
import { api, isCancelled } from '../api';
import { messageOf, notifyFailure } from './toasts';

/** Why the screen could not be drawn, if it could not. */
export const fault = shallowRef<string | null>(null);

/** Vue names where an error arose: in words in development, by a link that ends in a code in a build. */
const FROM_AN_ACTION = /event handler|watcher callback|#runtime-[356]$/;

function log(error: unknown): void {
  if (error instanceof InputError) return;
  console.error(error);
  const message = (error instanceof Error && error.stack) || messageOf(error);
  api.app.logError({ message }).catch(console.error);
}

/** A failed action leaves the screen as it is, and says why. */
function reportFailure(error: unknown): void {
  if (isCancelled(error)) return;
  log(error);
  notifyFailure(error);
}

export function reportFault(error: unknown): void {
  log(error);
  fault.value = messageOf(error);
}

export function catchFaults(app: App): void {
  app.config.errorHandler = (error, _component, place) =>
    FROM_AN_ACTION.test(place) || isCancelled(error) ? reportFailure(error) : reportFault(error);
  addEventListener('unhandledrejection', (event) => {
    if (isCancelled(event.reason) || event.reason instanceof InputError) event.preventDefault();
    reportFailure(event.reason);
  });
  // The browser also reports harmless events here, such as a resize that took two frames. They carry no error.
  addEventListener('error', ({ error }) => error && reportFailure(error));
}
