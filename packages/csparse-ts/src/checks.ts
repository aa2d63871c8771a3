import { InvalidInputError } from './errors.ts';

export function checkCount(name: string, value: number, least = 0): void {
  if (!Number.isInteger(value) || value < least || value >= 2 ** 31 - 1) {
    throw new InvalidInputError(
      `${name} must be an integer from ${least} to 2³¹ − 2, not ${value}.`,
    );
  }
}

export function checkLength(name: string, array: ArrayLike<number>, length: number): void {
  if (array?.length !== length) {
    throw new InvalidInputError(`${name} must have ${length} entries, not ${array?.length}.`);
  }
}

/** For a vector that is written to, where a plain array or another type would lose the result. */
export function checkOutput(name: string, array: Float64Array, length: number): void {
  if (!(array instanceof Float64Array))
    throw new InvalidInputError(`${name} must be a Float64Array.`);
  checkLength(name, array, length);
}

export function checkApart(input: ArrayLike<number>, output: Float64Array): void {
  if (input === output) throw new InvalidInputError('The result needs an array of its own.');
}

export function checkFinite(name: string, values: ArrayLike<number>): void {
  for (let k = 0; k < values.length; k++) {
    if (!Number.isFinite(values[k])) {
      throw new InvalidInputError(`${name}[${k}] must be a finite number, not ${values[k]}.`);
    }
  }
}

export function checkRightSide(b: ArrayLike<number>, length: number): void {
  checkLength('b', b, length);
  checkFinite('b', b);
}

export function checkIndices(name: string, indices: ArrayLike<number>, bound: number): void {
  for (let k = 0; k < indices.length; k++) {
    const index = indices[k];
    if ((index | 0) !== index || index < 0 || index >= bound) {
      throw new InvalidInputError(
        `${name}[${k}] must be an integer from 0 to ${bound - 1}, not ${index}.`,
      );
    }
  }
}

/** Offsets start at 0, never fall, and end at `total`. */
export function checkOffsets(name: string, offsets: ArrayLike<number>, total: number): void {
  let sound = offsets[0] === 0 && offsets[offsets.length - 1] === total;
  for (let k = 1; k < offsets.length; k++)
    sound &&= offsets[k] >= offsets[k - 1] && Number.isInteger(offsets[k]);
  if (!sound)
    throw new InvalidInputError(`${name} must rise from 0 to ${total}, the number of entries.`);
}

export function checkPermutation(name: string, order: ArrayLike<number>, length: number): void {
  checkLength(name, order, length);
  checkIndices(name, order, length);
  const seen = new Uint8Array(length);
  for (let k = 0; k < length; k++) {
    if (seen[order[k]]++)
      throw new InvalidInputError(`${name} must be a permutation, but holds ${order[k]} twice.`);
  }
}
