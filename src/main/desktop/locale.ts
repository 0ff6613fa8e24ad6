import { app } from 'electron';

/** The locale that figures are written in. Linux keeps that apart from the language, which is all that Electron reads. */
export function numberLocale(): string {
  const { LC_ALL, LC_NUMERIC } = process.platform === 'linux' ? process.env : ({} as NodeJS.ProcessEnv);
  const [, language, region] = /^([a-z]{2,3})_([A-Z]{2})/.exec(LC_ALL || LC_NUMERIC || '') ?? [];
  return language ? `${language}-${region}` : app.getSystemLocale();
}
