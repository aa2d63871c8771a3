import type { Path } from './document.ts';

/** A key, dotted and quoted as it needs. */
export const keyText = (path: Path): string =>
  path.map((key) => (/^[\w-]+$/.test(`${key}`) ? key : JSON.stringify(key))).join('.');

/** A value in TOML, on one line. Very small numbers read as 1e-4. */
export function literal(value: unknown): string {
  if (typeof value === 'number') {
    const size = Math.abs(value);
    return (size > 0 && size < 1e-3) || size >= 1e9 ? value.toExponential() : String(value);
  }
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${assignments(value).join(', ')} }`;
}

export const assignments = (table: object): string[] =>
  Object.entries(table)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${keyText([key])} = ${literal(value)}`);
