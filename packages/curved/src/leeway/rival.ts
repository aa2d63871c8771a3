// The other reading of unsettled walls: the polygon of a curve, or the circle of a polygon.
import type { Submesh, Mesh } from '@seqls/mesh';
import { edgeKey, edgesOf, grouped, listAt } from '../incidence.ts';
import { average, type Vector, ZERO } from '../vectors.ts';
import type { Geometry, Shapes } from '../walls/geometry.ts';
import type { Lineage } from '../walls/lineage.ts';
import { patchOf } from '../walls/patch.ts';

/** The shape of a face or an edge that stays where its mesh has it. */
export const FLAT = (): Vector => ZERO;

/** The geometry with its other reading, in which some edges are `straight`, and others `round`. */
export function withRival(geometry: Geometry, straight: Iterable<number>, round: Shapes): Geometry {
  const { mesh, unsettled } = geometry;
  if (unsettled.size === 0) return geometry;
  const curves = new Map(geometry.curves);
  for (const edge of straight) curves.set(edge, FLAT);
  round.curves.forEach((curve, edge) => curves.set(edge, curve));
  const patches = new Map(geometry.patches);
  for (const face of unsettled) {
    const isFlat = edgesOf(mesh, face).every(
      (ends) => (curves.get(edgeKey(mesh, ...ends)) ?? FLAT) === FLAT,
    );
    if (patches.has(face)) patches.set(face, isFlat ? FLAT : patchOf({ mesh, curves }, face));
  }
  round.patches.forEach((patch, face) => patches.set(face, patch));
  return { ...geometry, rival: { curves, patches } };
}

/** The lineage of the other reading, if there is one. */
export function rivalOf({ geometry, options, roots, rival: places }: Lineage): Lineage | undefined {
  const { mesh, rival, unsettled, precision } = geometry;
  if (!rival || !places || unsettled.size === 0) return undefined;
  const deviations = new Map([...geometry.deviations].filter(([face]) => !unsettled.has(face)));
  return {
    geometry: {
      mesh,
      curves: rival.curves,
      patches: rival.patches,
      deviations,
      unsettled: new Set(),
      precision,
    },
    options,
    roots,
    origins: places.origins,
  };
}

/** The vertices that a submesh adds move as the mesh's own around them do. */
export function onSubmesh(
  { vertexCount }: Mesh,
  { mesh }: Submesh,
  shifts: ReadonlyMap<number, Vector>,
): Map<number, Vector> {
  const all = new Map(shifts);
  if (mesh.vertexCount === vertexCount || shifts.size === 0) return all;
  const cornersOf = (simplex: number) => listAt(mesh.cellVertices, simplex);
  const stars = grouped(mesh.cellMeasures.keys(), (simplex) =>
    cornersOf(simplex).filter((v) => v >= vertexCount),
  );
  for (const [added, star] of stars) {
    const around = [...new Set(star.flatMap(cornersOf))].filter((v) => v < vertexCount);
    if (around.some((v) => shifts.has(v)))
      all.set(added, average(around.map((v) => shifts.get(v) ?? ZERO)));
  }
  return all;
}
