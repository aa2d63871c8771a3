import { InputError } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import type { CheckedProblem } from '../problem/problem.ts';
import type { Domain } from './domain.ts';
import { equationOn } from './equation.ts';

/** A problem's periodic sides alone, if it has any and they match. */
export function periodicOn(
  domain: Domain,
  { boundary = {}, parameters }: CheckedProblem,
): Equation | undefined {
  const sides = Object.entries(boundary).filter(([, entry]) => entry?.periodic);
  if (sides.length === 0) return undefined;
  try {
    return equationOn(domain, {
      parameters,
      boundary: { default: { neumann: 0 }, ...Object.fromEntries(sides) },
    });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Each edge of a periodic side, and the one that it is joined to. */
export function twinEdges(equation?: Equation): number[][] {
  return (equation?.periodic ?? []).flatMap(({ faces, vertices }) => {
    const { offsets, indices } = (equation as Equation).mesh.faceVertices;
    return [...faces].flatMap((face, k) => {
      const here = indices.subarray(offsets[face], offsets[face + 1]);
      const there = vertices.indices.subarray(vertices.offsets[k], vertices.offsets[k + 1]);
      return Array.from(here, (v, a) => [
        v,
        here[(a + 1) % here.length],
        there[a],
        there[(a + 1) % here.length],
      ]);
    });
  });
}
