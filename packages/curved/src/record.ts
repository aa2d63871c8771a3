import type { Mesh, Walls } from '@seqls/mesh';
import type { Vector } from './vectors.ts';
import type { Circle } from './walls/circles.ts';
import type { CurveOptions, Lineage } from './walls/lineage.ts';
import type { SampledWalls } from './walls/sampled.ts';
import { NO_SHEET, statementOn, wallsWith } from './walls/stated.ts';

/** What a mesh keeps in `walls.exact`, so that any copy of it has the same true walls. */
export type ExactWalls = { readonly circles: readonly Circle[] } | Sampled | Descent;

/** The walls of a mesh that was cut along the data, with what those before were known from. */
interface Sampled {
  readonly sampled: SampledWalls;
  readonly source: WallSource;
}

export type WallSource = 'circles' | 'nodes' | 'facets' | 'data';

/** How a mesh was refined from the one on which its walls were found. */
interface Descent extends Pick<Lineage, 'roots' | 'origins' | 'rival'> {
  readonly first: Mesh;
  readonly options: CurveOptions;
  readonly shifts?: ReadonlyMap<number, Vector>;
}

export const exactWallsOf = (mesh: Mesh) => mesh.walls?.exact as ExactWalls | undefined;

/** The mesh with these as its only curved walls. */
export function withCircles(mesh: Mesh, circles: readonly Circle[]): Mesh {
  const sheets = new Map(circles.flatMap(({ faces }, k) => Array.from(faces, (face) => [face, k])));
  const exact: ExactWalls = { circles };
  return {
    ...mesh,
    walls: { ...wallsWith(mesh, (face) => sheets.get(face) ?? NO_SHEET), exact },
  };
}

/** The mesh with these walls. Those that a file can state stay as they were. */
export function withSampledWalls(mesh: Mesh, sampled: SampledWalls, source: WallSource): Mesh {
  const { smooth = [], straight = true } = mesh.walls ?? {};
  return { ...mesh, walls: { smooth, straight, exact: { sampled, source } satisfies ExactWalls } };
}

/** Whether a mesh's curved walls are given circles, and all its others straight. */
export const hasCircles = (mesh: Mesh): boolean => 'circles' in (exactWallsOf(mesh) ?? {});

/**
 * The walls as they were found, for a mesh to keep. A file can hold all but `exact`.
 * @internal
 */
export function recordOf(mesh: Mesh, lineage: Lineage, shifts?: Descent['shifts']): Walls {
  const { geometry, options, roots, origins, rival } = lineage;
  const { sheets } = statementOn(geometry.mesh, new Set(roots.values()));
  const stated = geometry.mesh.walls?.smooth.length ?? 0;
  const sheetOf = (face: number): number | undefined => {
    const root = roots.get(face);
    if (root === undefined) return NO_SHEET;
    if (geometry.unsettled.has(root)) return undefined;
    // Curves that were found without a sheet share one, and so do the flat faces that they bound.
    const sheet = sheets.get(root) ?? NO_SHEET;
    return sheet === NO_SHEET ? stated + Number(geometry.patches.has(root)) : sheet;
  };
  const exact: ExactWalls = { first: geometry.mesh, options, roots, origins, shifts, rival };
  return { ...wallsWith(mesh, sheetOf), exact };
}
