import { KERNELS_BASE64 } from './binary';

/** The functions that source/index.ts exports. Arrays are passed as byte addresses. */
export type Kernels = Record<
  | 'addCombination'
  | 'budgetError'
  | 'budgetModel'
  | 'budgetWeights'
  | 'lanczosStep'
  | 'trackingModel'
  | 'expandFeatures'
  | 'expectation'
  | 'gram'
  | 'isSingular'
  | 'mixCovariances'
  | 'outerProducts'
  | 'prepareSolver'
  | 'solve'
  | 'sumRows',
  (...parameters: number[]) => number
>;

const PAGE = 65_536;
const MOST_PAGES = 65_536;
/** The compiled code keeps its own tables below this address. */
const FIRST_FREE = 16_384;
const ALIGNMENT = 64;

let compiled: WebAssembly.Module | undefined;

/**
 * Returns a function that gives the kernels with at least `bytes` of memory of their own. A memory that is
 * too small is replaced, since growing it would detach its buffer and slow every typed array in V8.
 */
export function createInstance(): (bytes: number) => { kernels: Kernels; buffer: ArrayBuffer } {
  let instance: { kernels: Kernels; buffer: ArrayBuffer } | undefined;
  return (bytes) => {
    if (instance && instance.buffer.byteLength >= Math.min(bytes + FIRST_FREE, MOST_PAGES * PAGE))
      return instance;
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0)),
    );
    const memory = new WebAssembly.Memory({
      initial: Math.min(Math.ceil((1.25 * bytes + FIRST_FREE) / PAGE), MOST_PAGES),
    });
    const kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels;
    return (instance = { kernels, buffer: memory.buffer });
  };
}

/** Arrays in the kernels' memory, and their addresses. */
export interface Layout {
  kernels: Kernels;
  arrays: Float64Array[];
  at: number[];
}

/** Returns a function that lays out arrays of these lengths, in place of those that it laid out before. */
export function createWorkbench(): (...lengths: number[]) => Layout {
  const instanceWith = createInstance();
  let last: Layout | undefined;
  let lastLengths: number[] = [];
  return (...lengths) => {
    if (last && lengths.every((length, k) => length === lastLengths[k])) return last;
    let end = FIRST_FREE;
    const at = lengths.map((length) => {
      const start = end;
      // With at least one spare number, which kernels that work in pairs may touch.
      end += Math.ceil((8 * (length + 1)) / ALIGNMENT) * ALIGNMENT;
      return start;
    });
    const { kernels, buffer } = instanceWith(end);
    lastLengths = lengths;
    return (last = {
      kernels,
      at,
      arrays: lengths.map((length, k) => new Float64Array(buffer, at[k], length)),
    });
  };
}
