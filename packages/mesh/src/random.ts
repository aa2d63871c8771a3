import { InputError } from './errors.ts';

/** Uniform numbers in [0, 1): a counter through an integer hash, the same on every platform. */
export function seededRandom(seed: number): () => number {
  if (!Number.isInteger(seed)) throw new InputError(`seed must be a whole number, not ${seed}.`);
  const mix = (x: number) => {
    x = Math.imul(x ^ (x >>> 16), 0x7feb352d);
    x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
    return (x ^ (x >>> 16)) >>> 0;
  };
  let counter = mix(seed);
  return () => mix((counter = (counter + 0x9e3779b9) | 0)) / 2 ** 32;
}
