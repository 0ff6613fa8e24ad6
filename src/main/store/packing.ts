import { constants, deflateSync, inflateSync } from 'node:zlib';
import type { Run } from '../../engine/backtest/run';
import { InputError } from '../../engine/errors';
import { decode, encode } from './encoding';

/** Starts every packed value, and so tells it from a plain array in a BLOB. */
const MARK = Buffer.from('BLPACK01');
const DECIMAL_SCALE = 1e12;

/** To twelve decimals, which `pack` stores in a third less space. That is a tenth of a cent in a billion. */
export function toTwelveDecimals(values: Float64Array): Float64Array {
  return values.map((value) => Math.round(value * DECIMAL_SCALE) / DECIMAL_SCALE);
}

export function packRun(run: Run): Buffer {
  return pack({ ...run, weights: toTwelveDecimals(run.weights) });
}

export function isPacked(blob: Buffer): boolean {
  return blob.subarray(0, MARK.length).equals(MARK);
}

/** Any value that `encode` takes, exactly, as a compressed BLOB. */
export function pack(value: unknown): Buffer {
  const arrays: Uint8Array[] = [];
  let end = 0;
  const json = encode(value, (array) => {
    const whole = array instanceof Float64Array ? asWholeNumbers(array) : undefined;
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT: width } = whole ?? array;
    arrays.push(transposed(new Uint8Array(buffer, byteOffset, byteLength), width));
    return { from: end, to: (end += byteLength), scaled: whole !== undefined };
  });
  // JSON holds no zero byte, so one ends it.
  const body = Buffer.concat([Buffer.from(`${json}\0`), ...arrays]);
  // Most bytes of a double are noise, in which a search for repeats only costs time.
  return Buffer.concat([MARK, deflateSync(body, { strategy: constants.Z_RLE, chunkSize: 1 << 20 })]);
}

export function unpack<Value>(blob: Buffer): Value {
  const body = inflated(blob);
  const jsonEnd = body.indexOf(0);
  const arrays = body.subarray(jsonEnd + 1);
  type Place = { from: number; to: number; scaled: boolean };
  return decode<Value, Place>(body.toString('utf8', 0, jsonEnd), ({ from, to, scaled }, Type) => {
    const bytes = transposed(arrays.subarray(from, to), (to - from) / Type.BYTES_PER_ELEMENT);
    const array = new Type(bytes.buffer);
    if (scaled) for (let k = 0; k < array.length; k++) array[k] /= DECIMAL_SCALE;
    return array;
  });
}

/** For migrations. A text that cannot be read is kept as it is, so that it does not lock up the whole store. */
export function packEncoded(json: string): Buffer {
  try {
    return pack(decode(json));
  } catch (error) {
    if (error instanceof SyntaxError) return Buffer.from(json);
    throw error;
  }
}

function inflated(blob: Buffer): Buffer {
  try {
    return inflateSync(blob.subarray(MARK.length), { chunkSize: 1 << 20 });
  } catch (cause) {
    throw new InputError('That saved result is damaged. Delete it and run it again.', { cause });
  }
}

/** The values as counts of the twelfth decimal, whose low bytes are zero. Undefined if that would change any. */
function asWholeNumbers(values: Float64Array): Float64Array | undefined {
  const whole = new Float64Array(values.length);
  for (let k = 0; k < values.length; k++) {
    whole[k] = Math.round(values[k] * DECIMAL_SCALE);
    if (whole[k] / DECIMAL_SCALE !== values[k]) return undefined;
  }
  return whole;
}

/** Puts the first bytes of all numbers together, then the second, and so on: like bytes compress better. */
function transposed(bytes: Uint8Array, columns: number): Uint8Array<ArrayBuffer> {
  const result = new Uint8Array(bytes.length);
  for (let column = 0, at = 0; column < columns; column++) {
    for (let k = column; k < bytes.length; k += columns) result[at++] = bytes[k];
  }
  return result;
}
