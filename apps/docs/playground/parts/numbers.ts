export const count = (n: number): string => n.toLocaleString('en');

/** An error, to three digits. */
export const small = (x: number): string => x.toExponential(2);

/** A result, to six digits. */
export function figure(x: number): string {
  const size = Math.abs(x);
  if (size === 0) return '0';
  return size < 1e-3 || size >= 1e6 ? x.toExponential(5) : x.toPrecision(6);
}

/** Like `figure`, but what is only the rounding of the largest of some values reads as 0. */
export function beside(values: readonly number[]): (x: number) => string {
  const noise = 1e-12 * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return (x) => figure(Math.abs(x) > noise ? x : 0);
}

export const seconds = (s: number): string => `${s.toFixed(s < 10 ? 2 : 0)} s`;

/** To two digits and upwards, as a bound must be rounded. */
function roundedUp(x: number): number {
  const unit = 10 ** (Math.floor(Math.log10(x)) - 1);
  return x > 0 ? Number((Math.ceil(x / unit) * unit).toPrecision(2)) : 0;
}

export const atMost = (share: number): string => `≤ ${roundedUp(100 * share)}%`;

/** The midpoint, and a radius that also covers its rounding. */
export function interval([low, high]: readonly [number, number]): string {
  const middle = figure((low + high) / 2);
  const radius = roundedUp(Math.max(high - Number(middle), Number(middle) - low));
  return `${middle} ± ${radius > 0 && radius < 1e-4 ? radius.toExponential(1) : radius}`;
}
