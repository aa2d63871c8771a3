import { InputError, type Mesh } from '@seqls/mesh';
import { checked } from '../problem/check.ts';
import type { Problem } from '../problem/problem.ts';
import { nextRow, type StudyRow } from './rows.ts';

/** Finer and finer meshes, each as a mesh and how often to refine it. */
export type Levels = readonly (() => Pick<Problem, 'mesh' | 'refine'>)[];

/** What is left to choose where the paper fixes the problem. */
export type Controls = Pick<Problem, 'scheme' | 'solver' | 'threads' | 'onProgress' | 'signal'>;

/** Each mesh is made when it is first needed, and then kept. */
export function levelsOf(count: number, make: (level: number) => Mesh): Levels {
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError(`levels is ${count}. Give a whole number from 1.`);
  }
  return Array.from({ length: count }, (_, k) => {
    let mesh: Mesh | undefined;
    return () => ({ mesh: (mesh ??= make(k + 1)), refine: 0 });
  });
}

export function distinctDegrees(degrees: readonly number[]): number[] {
  if (Array.isArray(degrees) && degrees.length > 0) return [...new Set(degrees)];
  throw new InputError('degrees must be a list of at least one degree, such as [1, 2, 3].');
}

/** A problem's mesh and its uniform refinements, once the last is known to fit at every degree. */
export function refinements(problem: Problem, count: number, degrees: readonly number[]): Levels {
  const { mesh, refine: first = 0 } = problem;
  for (const degree of degrees) {
    const last = first + (Number.isInteger(count) ? Math.max(count - 1, 0) : 0);
    checked({ ...problem, tolerance: undefined, degree, refine: last });
  }
  return levelsOf(count, () => mesh).map((_, k) => () => ({ mesh, refine: first + k }));
}

/** The rows of one problem and degree, level by level. */
export async function* series(
  problem: Omit<Problem, 'mesh'> & { degree: number },
  levels: Levels,
): AsyncGenerator<StudyRow> {
  let row: StudyRow | undefined;
  for (const level of levels) yield (row = await nextRow({ ...problem, ...level() }, row));
}
