import type { Mesh } from '@seqls/mesh';
import type { Piecewise } from '@seqls/spaces';
import type { BalancedFlux } from './audit.ts';
import type { Balance } from './balance.ts';
import type { Setting } from './setting.ts';

/** Boundary faces on which the pressure is known better from the flux than from the data. */
export interface WallTrace {
  readonly faces: Int32Array;
  readonly potential: Piecewise;
  /** What to add to the potential to get the pressure on one of the faces. */
  level(face: number): number;
}

/** Those are the Robin faces, and the Dirichlet faces that cut across a curved wall. */
export function wallTrace(setting: Setting, { potential, balance }: BalancedFlux): WallTrace {
  const { levels, corrections } = balance;
  const { equation, links } = setting;
  const { chords } = links;
  return {
    faces: Int32Array.from([
      ...links.robinFaces,
      ...equation.dirichlet.faces.filter((face) => chords.has(face)),
    ]),
    potential,
    level: (face) =>
      levels[equation.mesh.faceCells[2 * face]] + links.resistances[2 * face] * corrections[face],
  };
}

/** −∫flux·n over each named boundary, and over the faces with no name as `untagged`. */
export function outflowsOf(
  { boundaries, boundaryFaces }: Mesh,
  { flows }: Balance,
): Map<string, number> {
  const named = new Set(boundaries.flatMap(({ members }) => [...members]));
  const untagged = { name: 'untagged', members: boundaryFaces.filter((face) => !named.has(face)) };
  const outflows = new Map<string, number>();
  for (const { name, members } of [...boundaries, untagged]) {
    if (members.length === 0) continue;
    outflows.set(
      name,
      members.reduce((total, face) => total - flows[face], outflows.get(name) ?? 0),
    );
  }
  return outflows;
}
