import { z } from 'zod';

export const LONGEST_COMMENTARY = 10_000;
const LARGEST_LOGO_BYTES = 2 ** 20;

const choicesSchema = z.record(z.string().max(40), z.boolean()).default({});

/** The same for every portfolio. */
export const reportSettingsSchema = z.object({
  adviser: z.string().trim().max(200).default(''),
  logo: z
    .string()
    .max(2 * LARGEST_LOGO_BYTES)
    .regex(/^data:image\/png;base64,[A-Za-z\d+/=]+$/)
    .optional(),
  sections: z.object({ allocation: choicesSchema, comparison: choicesSchema }).prefault({}),
});
export type ReportSettings = z.output<typeof reportSettingsSchema>;

export interface Commentary {
  text: string;
  /** Milliseconds since 1970. */
  writtenAt: number;
}
