export const riskChanges = ``;
