// JavaScript engines differ in the last bit of Math.sin and its kin. That bit breaks ties between
// congruent triangles, and so would change the mesh. These use only + − × ÷ and √, which every engine
// rounds alike. They are right to a few roundings.

const QUARTER = Math.PI / 2;

/** Enough for both series to reach rounding on their reduced arguments. */
const TERMS = 12;

/** For 0 ≤ t ≤ 1. Halving the angle twice brings t below 0.2, where t − t³/3 + … is fast. */
function atan(t: number): number {
  const halved = (tangent: number) => tangent / (1 + Math.sqrt(1 + tangent * tangent));
  const small = halved(halved(t));
  let sum = 0;
  for (let k = TERMS; k >= 0; k--) sum = 1 / (2 * k + 1) - small * small * sum;
  return 4 * small * sum;
}

export function atan2(y: number, x: number): number {
  const [rise, run] = [Math.abs(y), Math.abs(x)];
  const acute = rise > run ? QUARTER - atan(run / rise) : rise && atan(rise / run);
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

export function asin(sine: number): number {
  return atan2(sine, Math.sqrt((1 - sine) * (1 + sine)));
}

/** The cosine and the sine, by their series about the nearest multiple of a right angle. */
export function direction(angle: number): [cos: number, sin: number] {
  const quarters = Math.round(angle / QUARTER);
  const rest = angle - quarters * QUARTER;
  let [cos, sin] = [1, 1];
  for (let n = 2 * TERMS; n > 0; n -= 2) {
    cos = 1 - (rest * rest * cos) / (n * (n - 1));
    sin = 1 - (rest * rest * sin) / (n * (n + 1));
  }
  sin *= rest;
  for (let k = quarters & 3; k > 0; k--) [cos, sin] = [-sin, cos];
  return [cos, sin];
}

export function tan(angle: number): number {
  const [cos, sin] = direction(angle);
  return sin / cos;
}
