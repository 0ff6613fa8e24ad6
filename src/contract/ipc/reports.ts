import { z } from 'zod';
import { tradeRulesSchema } from '../../engine/strategy/trade-rules';
import { idSchema } from '../portfolio';
import { type Commentary, LONGEST_COMMENTARY, type ReportSettings, reportSettingsSchema } from '../reports';
import { comparisonSchema } from './compare';
import { calculation, call } from './define';
import { grantToken } from './files';

const requestSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('allocation'),
    portfolioId: idSchema,
    /** By default the strategy that Plan follows, the latest close, and the portfolio's own trade rules. */
    strategy: z.string().optional(),
    asOf: z.int().optional(),
    rules: tradeRulesSchema.optional(),
    /** A deposit, or a withdrawal if negative. */
    cashFlow: z.number().default(0),
  }),
  comparisonSchema.extend({ kind: z.literal('comparison') }),
]);
export type ReportRequest = z.input<typeof requestSchema>;
export type ParsedReportRequest = z.output<typeof requestSchema>;

const formatSchema = z.enum(['pdf', 'html', 'xlsx']);
export type ReportFormat = z.output<typeof formatSchema>;

const commentarySchema = z.string().max(LONGEST_COMMENTARY);
const presentationSchema = z.object({
  settings: reportSettingsSchema.prefault({}),
  commentary: commentarySchema.default(''),
});

const draftSchema = presentationSchema.extend({
  /** Drafts with one id and one request share their figures. */
  id: z.uuid().default(() => crypto.randomUUID()),
  request: requestSchema,
});
export type ReportDraft = z.output<typeof draftSchema>;

const batchSchema = presentationSchema.extend({
  portfolioIds: z.array(idSchema).min(1),
  format: formatSchema,
});
export type Batch = z.output<typeof batchSchema>;

export interface BatchResult {
  folder: string;
  saved: string[];
  failed: { name: string; reason: string }[];
}

const cellSchema = z.union([z.string(), z.custom<number>((cell) => typeof cell === 'number')]).nullish();

/** Calls that save ask where first. They return null when the user cancels, and otherwise the file's name. */
export const reportsCalls = {
  settings: call(z.void()).returns<ReportSettings>(),
  saveSettings: call(reportSettingsSchema).returns(),
  commentary: call(requestSchema).returns<Commentary | null>(),
  saveCommentary: call(z.object({ request: requestSchema, text: commentarySchema })).returns(),
  /** Gives the picture as a data: address. */
  readLogo: call(z.object({ token: grantToken })).returns<string>(),
  /** Gives the page as HTML. */
  preview: calculation('Preparing a report', draftSchema).returns<string>(),
  save: calculation('Writing a report', draftSchema.extend({ format: formatSchema })).returns<
    string | null
  >(),
  saveBatch: calculation('Writing reports', batchSchema).returns<BatchResult | null>(),
  saveCsv: call(
    z.object({ name: z.string().min(1).max(500), rows: z.array(z.array(cellSchema).readonly()).readonly() }),
  ).returns<string | null>(),
};
