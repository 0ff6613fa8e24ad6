// Stands in for typed arrays when the solver is compiled. Its address is that of its first element, which saves
// a load at every use.

const HEADER: usize = 16;

@final
@unmanaged
export class Elements<T> {
  constructor(length: i32) {
    const start = heap.alloc(HEADER + sizeof<T>() * length) + HEADER;
    store<i32>(start - HEADER, length);
    memory.fill(start, 0, sizeof<T>() * length);
    return changetype<Elements<T>>(start);
  }

  @inline
  get dataStart(): usize {
    return changetype<usize>(this);
  }

  @inline
  get length(): i32 {
    return load<i32>(this.dataStart - HEADER);
  }

  @inline
  @operator('[]')
  read(at: i32): T {
    return load<T>(this.dataStart + sizeof<T>() * at);
  }

  @inline
  @operator('[]=')
  write(at: i32, value: T): void {
    store<T>(this.dataStart + sizeof<T>() * at, value);
  }

  set(source: Elements<T>): void {
    memory.copy(this.dataStart, source.dataStart, sizeof<T>() * source.length);
  }

  fill(value: T, from: i32 = 0, to: i32 = this.length): void {
    if (value === 0 && to - from > 64)
      memory.fill(this.dataStart + sizeof<T>() * from, 0, sizeof<T>() * (to - from));
    else for (let at = from; at < to; at++) this.write(at, value);
  }
}
