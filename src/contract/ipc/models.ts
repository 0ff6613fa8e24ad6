import { z } from 'zod';
import { type Model, modelDraftSchema } from '../model';
import { idSchema } from '../portfolio';
import { call } from './define';

const modelChangeSchema = modelDraftSchema.extend({
  /** Absent for a new model. */
  id: idSchema.optional(),
  /** All that follow it from now on. One whose copy was edited keeps its edits. */
  followerIds: z.array(idSchema),
  /** The portfolio's strategy that the model was taken from, and now replaces. */
  source: z.strictObject({ portfolioId: idSchema, strategy: z.string() }).optional(),
});
export type ModelChange = z.output<typeof modelChangeSchema>;

export const modelsCalls = {
  list: call(z.void()).returns<Model[]>(),
  /** Returns the model's id. */
  save: call(modelChangeSchema).returns<number>(),
  /** Its followers keep their copies. */
  remove: call(z.object({ modelId: idSchema })).returns(),
};
