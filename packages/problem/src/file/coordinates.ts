import { evaluate, type Parameters } from '../formula/parameters.ts';
import { childKey } from '../mistakes.ts';
import type { ProblemFile } from './schema.ts';

/** The file with a number for each coordinate of a probe or a line that is written as a formula. */
export function withCoordinates(file: ProblemFile, overrides?: Parameters): ProblemFile {
  const parameters = { ...file.parameters, ...overrides };
  const point = (given: readonly (number | string)[], key: string) =>
    given.map((value, axis) => evaluate(value, childKey(key, axis), parameters));
  const probes = file.probes?.map((probe, i) => point(probe, `probes[${i}]`));
  const lines = file.lines?.map((line, i) => ({
    ...line,
    from: point(line.from, `lines[${i}].from`),
    to: point(line.to, `lines[${i}].to`),
  }));
  return { ...file, ...(probes && { probes }), ...(lines && { lines }) };
}
