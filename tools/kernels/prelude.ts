// Globals of every kernel. Kernels share one memory with JavaScript and with each other, so they
// hold no static data (strings, arrays, Math's tables) and never allocate.

@global
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- other files use it unimported
class Lanes {
  /** a·b + c, fused where the runtime can. */
  @inline static madd(a: v128, b: v128, c: v128): v128 {
    if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, c);
    return f64x2.add(f64x2.mul(a, b), c);
  }

  /** The sum of the two lanes. */
  @inline static sum(a: v128): f64 {
    return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
  }

  /** The sum of a's lanes beside the sum of b's. */
  @inline static sums(a: v128, b: v128): v128 {
    return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
  }

  /** The dot product of two runs of so many bytes, a multiple of 32. */
  static dot(x: usize, y: usize, bytes: usize): f64 {
    let even = f64x2.splat(0);
    let odd = even;
    for (let j: usize = 0; j < bytes; j += 32) {
      even = Lanes.madd(v128.load(x + j), v128.load(y + j), even);
      odd = Lanes.madd(v128.load(x + j, 16), v128.load(y + j, 16), odd);
    }
    return Lanes.sum(f64x2.add(even, odd));
  }
}
