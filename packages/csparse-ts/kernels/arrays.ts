// Arrays are bare addresses. These classes only give them indexing, without checks.

@unmanaged
export class Ints {
  @inline @operator('[]') get(i: i32): i32 {
    return load<i32>(changetype<usize>(this) + (i << 2));
  }

  @inline @operator('[]=') set(i: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (i << 2), value);
  }

  /** The address of entry i. */
  @inline at(i: i32): usize {
    return changetype<usize>(this) + (i << 2);
  }

  /** The array that starts at entry i. */
  @inline from(i: i32): Ints {
    return changetype<Ints>(this.at(i));
  }

  /** Adds 1 to entry i, and returns what it was. */
  @inline bump(i: i32): i32 {
    const value = this[i];
    this[i] = value + 1;
    return value;
  }

  fill(value: i32, count: i32): void {
    for (let i = 0; i < count; i++) this[i] = value;
  }
}

@unmanaged
export class Doubles {
  @inline @operator('[]') get(i: i32): f64 {
    return load<f64>(changetype<usize>(this) + (i << 3));
  }

  @inline @operator('[]=') set(i: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (i << 3), value);
  }

  /** The address of entry i. */
  @inline at(i: i32): usize {
    return changetype<usize>(this) + (i << 3);
  }

  /** The array that starts at entry i. */
  @inline from(i: i32): Doubles {
    return changetype<Doubles>(this.at(i));
  }

  /** Entries i and i + 1. */
  @inline pair(i: i32): v128 {
    return v128.load(this.at(i));
  }

  @inline setPair(i: i32, value: v128): void {
    v128.store(this.at(i), value);
  }

  /** Entry i, and entry i + 1 if `both`. */
  @inline some(i: i32, both: bool): v128 {
    return both ? this.pair(i) : v128.load64_zero(this.at(i));
  }

  @inline setSome(i: i32, both: bool, value: v128): void {
    if (both) this.setPair(i, value);
    else this[i] = f64x2.extract_lane(value, 0);
  }

  /** Entry i in both lanes. */
  @inline twice(i: i32): v128 {
    return v128.load64_splat(this.at(i));
  }
}

/** The lower triangle of a symmetric matrix, by block rows that end in their diagonal block. */
@unmanaged
export class Blocks {
  size: i32;
  rowStart: Ints;
  columns: Ints;
  values: Doubles;
}

/** A scalar matrix by rows. */
@unmanaged
export class Rows {
  start: Ints;
  indices: Ints;
  values: Doubles;
}

/** Sorts ascending by Shell's method, which is quick on the short lists that occur here. */
export function sort<T>(list: usize, count: i32): void {
  const size = i32(sizeof<T>());
  let gap = 1;
  while (gap < count / 12) gap = 3 * gap + 1;
  for (; gap > 0; gap /= 3) {
    const stride = gap * size;
    for (let i = stride; i < count * size; i += size) {
      const value = load<T>(list + i);
      let j = i;
      for (; j >= stride && load<T>(list + j - stride) > value; j -= stride)
        store<T>(list + j, load<T>(list + j - stride));
      store<T>(list + j, value);
    }
  }
}
