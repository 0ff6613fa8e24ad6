export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
  /** A whole number from 0 to `count` - 1. */
  integer(count: number): number;
}

/** The same seed always gives the same draws (the Small Fast Counter generator, sfc32). Not for secrets. */
export function createRandom(seed: number): Random {
  const state = Uint32Array.of(0x9e3779b9, seed, seed / 2 ** 32, 1);

  function uniform(): number {
    const draw = (state[0] + state[1] + state[3]++) >>> 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + draw;
    return draw / 2 ** 32;
  }

  // Neighbouring seeds start from almost the same state, so the first draws are thrown away.
  for (let draw = 0; draw < 16; draw++) uniform();

  return {
    uniform,
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    integer: (count) => Math.floor(uniform() * count),
  };
}
