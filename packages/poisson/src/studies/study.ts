import { withMesh } from '../geometry/meshing.ts';
import { checked } from '../problem/check.ts';
import type { DrawnProblem, Problem } from '../problem/problem.ts';
import type { StudyRow } from './rows.ts';
import { distinctDegrees, refinements, series } from './series.ts';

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
export async function study(
  given: Problem | DrawnProblem,
  options: StudyOptions = {},
): Promise<Study> {
  const problem = await withMesh(given);
  const { mesh, degree } = checked({ ...problem, tolerance: undefined });
  const degrees = distinctDegrees(options.degrees ?? [degree]);
  const levels = refinements(problem, options.levels ?? (mesh.dim === 2 ? 4 : 3), degrees);
  const rows: StudyRow[] = [];
  for (const degree of degrees) {
    for await (const row of series({ ...problem, degree }, levels)) {
      rows.push(row);
      options.onRow?.(row);
    }
  }
  return { dim: mesh.dim, estimated: problem.exact === undefined, rows };
}
