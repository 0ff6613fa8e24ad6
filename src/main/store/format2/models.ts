export const modelsChanges = ``;
