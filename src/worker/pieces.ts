// Copying a market to another process in one go stalls the sender, so its large arrays go ahead in pieces.
import type { TaskRequest } from './protocol';

export type Piece = { arrays: ArrayBufferView[] } | TaskRequest;

const LEAST_ARRAY_BYTES = 16_000;
const PIECE_BYTES = 1e6;
/** A key that no name can be, since it starts with a control character. */
const PLACE = '\u0001array';

/** `value`, with what `swap` gives for any object in it. What holds no such object is not copied. */
function swapped(value: unknown, swap: (found: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const other = swap(value);
  if (other !== undefined) return other;
  if (value instanceof Map) return new Map(swapped([...value], swap) as [unknown, unknown][]);
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
  let copy: Record<string, unknown> | undefined;
  for (const [key, entry] of Object.entries(value)) {
    const changed = swapped(entry, swap);
    if (Object.is(changed, entry)) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    copy[key] = changed;
  }
  return copy ?? value;
}

/** The request comes last. */
export function piecesOf({ name, input }: TaskRequest): Piece[] {
  const places = new Map<ArrayBufferView, number>();
  const rest = swapped(input, (found) => {
    // A view on part of a buffer would take all of it along, in every piece that has such a view.
    if (!ArrayBuffer.isView(found) || found.byteLength < Math.max(LEAST_ARRAY_BYTES, found.buffer.byteLength))
      return undefined;
    if (!places.has(found)) places.set(found, places.size);
    return { [PLACE]: places.get(found) };
  });
  const pieces: { arrays: ArrayBufferView[] }[] = [];
  let bytes = Infinity;
  for (const array of places.keys()) {
    if ((bytes += array.byteLength) > PIECE_BYTES) {
      pieces.push({ arrays: [] });
      bytes = array.byteLength;
    }
    pieces[pieces.length - 1].arrays.push(array);
  }
  return [...pieces, { name, input: rest }];
}

/** Takes pieces in their order, and gives `serve` each request when it is whole. */
export function assembler(serve: (request: TaskRequest) => unknown): (piece: Piece) => void {
  const waiting: ArrayBufferView[] = [];
  return (piece) => {
    if ('arrays' in piece) return void waiting.push(...piece.arrays);
    const arrays = waiting.splice(0);
    const input = swapped(piece.input, (found) =>
      PLACE in found ? arrays[found[PLACE] as number] : undefined,
    );
    serve({ name: piece.name, input });
  };
}
