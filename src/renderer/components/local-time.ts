/** When something was saved, by this computer's clock. Swedish happens to write it as ISO does. */
const TO_THE_MINUTE = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'short' });

export function localTime(milliseconds: number): string {
  return TO_THE_MINUTE.format(milliseconds);
}

export function localDate(milliseconds: number): string {
  return localTime(milliseconds).split(' ')[0];
}
