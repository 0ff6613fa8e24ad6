const ARRAY_TYPES = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};
type ArrayType = (typeof ARRAY_TYPES)[keyof typeof ARRAY_TYPES];
type NumberArray = ArrayType['prototype'];

/** A key that no name can be, since it starts with a control character. */
const TYPE = '\u0001type';

/** A typed array as a BLOB, without a copy. */
export function toBlob(array: ArrayBufferView): Buffer {
  return Buffer.from(array.buffer, array.byteOffset, array.byteLength);
}

/** The bytes of a BLOB, aligned for any typed array: `new Float64Array(fromBlob(row.prices))`. */
export function fromBlob(blob: Uint8Array): ArrayBuffer {
  const { buffer, byteLength } = blob;
  // SQLite gives each BLOB a buffer of its own, which needs no copy.
  return buffer instanceof ArrayBuffer && buffer.byteLength === byteLength
    ? buffer
    : new Uint8Array(blob).buffer;
}

/**
 * JSON that keeps typed arrays, NaN and infinities exactly. Unlike V8's own format, any runtime reads it.
 * `write` gives what stands for an array.
 */
export function encode(
  value: unknown,
  write = (array: NumberArray): object => ({ text: toBlob(array).toString('base64') }),
): string {
  return JSON.stringify(value, (_key, entry) => {
    if (typeof entry === 'number' && !Number.isFinite(entry))
      return { [TYPE]: 'Number', text: String(entry) };
    if (entry instanceof Map || entry instanceof Set) throw new TypeError('The store holds plain data only.');
    return ArrayBuffer.isView(entry)
      ? { [TYPE]: entry.constructor.name, ...write(entry as NumberArray) }
      : entry;
  });
}

export function decode<Value, Written = never>(
  json: string,
  read?: (written: Written, type: ArrayType) => NumberArray,
): Value {
  return JSON.parse(json, (_key, entry) => {
    const name: keyof typeof ARRAY_TYPES | 'Number' | undefined = entry?.[TYPE];
    if (name === undefined) return entry;
    if (name === 'Number') return Number(entry.text);
    const Type = ARRAY_TYPES[name];
    return read ? read(entry, Type) : new Type(fromBlob(Buffer.from(entry.text, 'base64')));
  });
}
