/**
 * The loops that the solver rests on. The solver is TypeScript of the kind that AssemblyScript also
 * compiles (classes, no closures, `int` for whole numbers), and in that build ../portable.ts stands
 * in for this file, with SIMD.
 */
export { addScaled, dot } from '../../../dense';

export type int = number;
