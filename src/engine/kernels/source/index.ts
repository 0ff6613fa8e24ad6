// The engine's innermost loops, in AssemblyScript with 128-bit SIMD. `npm run build:kernels` compiles them
// into ../binary.ts. Arguments of type usize are byte addresses of 64-bit floats.
export { expandFeatures, expectation } from './forward-backward';
export { budgetWeights } from './budget-weights';
export { addCombination, lanczosStep } from './lanczos';
export { gram, outerProducts } from './gram';
export { isSingular, mixCovariances, sumRows } from './moments';
export { budgetError, budgetModel, trackingModel } from './risk-shares';
export { prepareSolver, solve } from './solver';
