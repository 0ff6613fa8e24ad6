import type { modelsCalls } from '../../contract/ipc/models';
import type { Handlers } from '../context';
import { writing } from '../portfolios/writing';
import { deleteModel, listModels, saveModel } from '../store/models';

export const modelsHandlers: Handlers<typeof modelsCalls> = {
  list: (_input, { db }) => listModels(db),
  save: writing(saveModel),
  remove: writing((db, { modelId }) => deleteModel(db, modelId)),
};
