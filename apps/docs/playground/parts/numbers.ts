export const count = (n: number): string => n.toLocaleString('en');

/** An error, to three digits. */
export const small = (x: number): string => x.toExponential(2);

/** A result, to six digits. */
export function figure(x: number): string {
  const size = Math.abs(x);
  if (size === 0) return '0';
  return size < 1e-3 || size >= 1e6 ? x.toExponential(5) : x.toPrecision(6);
}

export const seconds = (s: number): string => `${s.toFixed(s < 10 ? 2 : 0)} s`;
