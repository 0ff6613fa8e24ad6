export const runsChanges = ``;
