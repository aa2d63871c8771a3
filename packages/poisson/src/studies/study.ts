import { InputError, type Mesh, refine } from '@seqls/mesh';
import { checked } from '../check.ts';
import type { Problem } from '../problem.ts';
import { nextRow, type StudyRow } from './rows.ts';

/** The extent of a study. */
export interface StudyOptions {
  /** How many meshes: the problem's own, and its uniform refinements. By default 4, or 3 in 3D. */
  readonly levels?: number;
  /** The degrees of the flux. By default the problem's own. */
  readonly degrees?: readonly number[];
  /** Called with each row as soon as it is known. */
  readonly onRow?: (row: StudyRow) => void;
}

/** The errors of one problem over meshes and degrees, as plain data. */
export interface Study {
  readonly dim: 2 | 3;
  /** Whether the errors are estimates, for want of an exact solution. */
  readonly estimated: boolean;
  /** By degree, and then by level. */
  readonly rows: readonly StudyRow[];
}

/**
 * Solves a problem on finer and finer meshes, and measures its errors and their orders. Each level
 * splits every cell, so the problem's `tolerance` has no effect. Its `onProgress` and `signal` serve
 * every solve. A study whose last mesh cannot fit in memory is refused before it starts.
 */
export async function study(problem: Problem, options: StudyOptions = {}): Promise<Study> {
  const { degrees, meshes } = planStudy(problem, options);
  const rows: StudyRow[] = [];
  for (const degree of degrees) {
    let row: StudyRow | undefined;
    for (const mesh of meshes) {
      row = await nextRow({ ...problem, mesh: mesh(), degree }, row);
      rows.push(row);
      options.onRow?.(row);
    }
  }
  return { dim: problem.mesh.dim, estimated: problem.exact === undefined, rows };
}

/** Checks a study's largest solves, and gives its degrees and a maker for each level's mesh. */
export function planStudy(
  problem: Problem,
  options: Omit<StudyOptions, 'onRow'>,
): { degrees: number[]; meshes: (() => Mesh)[] } {
  const { mesh, degree, refine: first = 0 } = checked({ ...problem, tolerance: undefined });
  const { levels = mesh.dim === 2 ? 4 : 3, degrees = [degree] } = options;
  checkLevels(levels);
  if (!Array.isArray(degrees) || degrees.length === 0) {
    throw new InputError('degrees must be a list of at least one degree, such as [1, 2, 3].');
  }
  for (const degree of degrees) {
    checked({ ...problem, tolerance: undefined, degree, refine: first + levels - 1 });
  }
  const made: Mesh[] = [];
  const meshAt = (k: number): Mesh =>
    (made[k] ??= k > 0 ? refine(meshAt(k - 1)) : first > 0 ? refine(mesh, first) : mesh);
  return {
    degrees: [...new Set(degrees)],
    meshes: Array.from({ length: levels }, (_, k) => () => meshAt(k)),
  };
}

export function checkLevels(levels: number): void {
  if (Number.isInteger(levels) && levels > 0) return;
  throw new InputError(`levels is ${levels}. Give a whole number from 1.`);
}
