/** Below this the series is used, and above it the continued fraction. */
const CROSSOVER = 1.5;

export function erf(x: number): number {
  return Math.abs(x) < CROSSOVER ? series(x) : Math.sign(x) * (1 - fraction(Math.abs(x)));
}

export function erfc(x: number): number {
  return x >= CROSSOVER ? fraction(x) : 1 - erf(x);
}

/** erf x = 2/√π e^(−x²) Σ 2ⁿ x²ⁿ⁺¹ / (1·3···(2n + 1)), whose terms have one sign. */
function series(x: number): number {
  let sum = 1;
  for (let n = 26; n > 0; n--) sum = 1 + (sum * 2 * x * x) / (2 * n + 1);
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * x * sum;
}

/** erfc x = e^(−x²)/√π / (x + (1/2)/(x + (2/2)/(x + (3/2)/(x + ...)))). */
function fraction(x: number): number {
  let denominator = x;
  for (let n = Math.ceil(10 + 220 / (x * x)); n > 0; n--) denominator = x + n / 2 / denominator;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / denominator;
}
