// The steps of the data stay where they are, however the walls are read. So in the other reading the faces
// that follow them must be put back on their levels.
import { InputError, type Mesh, moveVertices } from '@seqls/mesh';
import { edgeEnds, grouped, listAt } from '../incidence.ts';
import {
  across,
  average,
  barycentric,
  between,
  distance,
  dot,
  minus,
  norm,
  plus,
  times,
  unit,
  type Vector,
  vectorAt,
  vertexAt,
  ZERO,
} from '../vectors.ts';
import { type Curve, type Geometry, type Patch, STRAIGHT } from '../walls/geometry.ts';
import { rootedAt, type Seam, withSeams } from '../walls/levels.ts';
import { type Lineage, patchThrough, type RivalPlaces } from '../walls/lineage.ts';
import { FLAT, rivalOf } from './rival.ts';

/** A mesh that has just been cut: its walls before that, and the seam of each vertex on a level. */
export interface Cuts {
  readonly mesh: Mesh;
  readonly walls: Iterable<number>;
  readonly seams: ReadonlyMap<number, Seam>;
}

/** A level that grazes a wall may pass a corner of its facets. Its vertex stops at this share of the way there. */
const FARTHEST = 0.95;

/**
 * The places with each vertex on its level, unless one has to stop short of that. One that lies in walls
 * slides within them, and its neighbours follow.
 */
export function ontoLevels(
  { mesh, walls, seams }: Cuts,
  lineage: Lineage,
  carried: ReadonlyMap<number, Vector>,
): RivalPlaces & { isShort: boolean } {
  const fans = grouped(walls, (face) => listAt(mesh.faceVertices, face));
  const sliderOf = (v: number): Slider =>
    slider(mesh, lineage, fans.get(v) ?? [], {
      place: plus(vertexAt(mesh, v), carried.get(v) ?? ZERO),
      origin: lineage.origins.get(v),
    });
  const steps = new Map<number, Vector>();
  let isShort = false;
  for (const [v, seam] of [...seams].filter(([own]) => carried.has(own))) {
    const [step, stops] = stepOnto(seam, sliderOf(v));
    steps.set(v, step);
    isShort ||= stops;
  }

  const slid = grouped(steps.keys(), (v) => sliderOf(v).roots);
  for (const [v, origin] of lineage.origins) {
    const own = seams.has(v) || !fans.has(v) ? undefined : sliderOf(v);
    const leaders = own?.roots.flatMap((root) => slid.get(root) ?? []) ?? [];
    if (!own || leaders.length === 0) continue;
    const gaps = leaders.map((w) => distance(origin, lineage.origins.get(w) as Vector));
    const total = gaps.reduce((sum, gap) => sum + gap ** -2, 0);
    const mean = average(
      leaders.map((w) => steps.get(w) ?? ZERO),
      gaps.map((gap) => gap ** -2 / total),
    );
    const room = Math.min(...own.corners.map(norm));
    steps.set(v, own.within(times(room / (room + Math.min(...gaps)), mean)));
  }

  const [origins, shifts] = [new Map(lineage.origins), new Map(carried)];
  for (const [v, step] of steps) {
    shifts.set(v, minus(sliderOf(v).placeAfter(step), vertexAt(mesh, v)));
    if (origins.has(v)) origins.set(v, plus(origins.get(v) as Vector, step));
  }
  return { origins, shifts, isShort };
}

/** How a vertex may move, and stay in its walls. */
interface Slider {
  /** The roots that it lies in, and the steps to their corners. */
  readonly roots: readonly number[];
  readonly corners: readonly Vector[];
  /** The part of a step that its straight walls allow. */
  within(step: Vector): Vector;
  placeAfter(step: Vector): Vector;
}

function slider(
  mesh: Mesh,
  { geometry, roots: all }: Lineage,
  fan: readonly number[],
  { place, origin = place }: { place: Vector; origin?: Vector },
): Slider {
  const normals: Vector[] = [];
  for (const face of fan) {
    const { faceNormals } = all.has(face) ? geometry.mesh : mesh;
    const own = normals.reduce(across, vectorAt(faceNormals, mesh.dim, all.get(face) ?? face));
    if (norm(own) > STRAIGHT) normals.push(unit(own));
  }
  const roots = [...new Set(fan.flatMap((face) => all.get(face) ?? []))];
  const patch = (roots.length > 0 && patchThrough(geometry, roots[0], [origin])) || FLAT;
  return {
    roots,
    corners: roots
      .flatMap((root) => listAt(geometry.mesh.faceVertices, root))
      .map((v) => minus(vertexAt(geometry.mesh, v), origin)),
    within: (step) => (normals.length < mesh.dim ? normals.reduce(across, step) : ZERO),
    placeAfter: (step) => plus(plus(place, step), minus(patch(plus(origin, step)), patch(origin))),
  };
}

/** Newton's method, along the gradient's part within the walls. It tells whether a corner stopped it. */
function stepOnto(seam: Seam, { corners, within, placeAfter }: Slider): [Vector, boolean] {
  const way = unit(within(seam.heightAt(placeAfter(ZERO))[1]));
  const room = corners.map((corner) => FARTHEST * dot(corner, way));
  const [least, most] =
    room.length > 0 ? [Math.min(...room), Math.max(...room)] : [-Infinity, Infinity];
  let t = 0;
  for (let round = 0; round < 16; round++) {
    const [height, slope] = seam.heightAt(placeAfter(times(t, way)));
    t = Math.min(most, Math.max(least, t - height / dot(slope, way)));
  }
  return Number.isFinite(t)
    ? [times(t, way), t !== 0 && (t === least || t === most)]
    : [ZERO, false];
}

/** A geometry that was rooted at a cut mesh, with the other reading that the mesh's lineage had. */
export function withRivalOf(
  geometry: Geometry,
  seams: readonly Seam[],
  lineage?: Lineage,
): Geometry {
  const other = lineage && rivalOf(lineage);
  const shifts = lineage?.rival?.shifts;
  if (!other || !shifts) return geometry;
  const { mesh } = geometry;
  const moved = movedBy(mesh, shifts);
  const own = withSeams(rootedAt(moved, other), seams);
  const shiftOf = (v: number): Vector => shifts.get(v) ?? ZERO;
  const curves = Array.from(own.curves, ([edge, curve]): [number, Curve] => {
    const [from, to] = edgeEnds(mesh, edge).map(shiftOf);
    return [edge, (t) => plus(curve(t), between(from, to, t))];
  });
  const patches = Array.from(own.patches, ([face, patch]): [number, Patch] => {
    const ring = listAt(mesh.faceVertices, face);
    const [corners, places] = [mesh, moved].map((which) => ring.map((v) => vertexAt(which, v)));
    const steps = ring.map(shiftOf);
    function patchAt(point: Vector): Vector {
      const weights = barycentric(corners, point);
      return plus(patch(average(places, weights)), average(steps, weights));
    }
    return [face, patchAt];
  });
  return { ...geometry, rival: { curves: new Map(curves), patches: new Map(patches), shifts } };
}

/** Where the shifts would tangle its straight cells, the mesh stays. */
function movedBy(mesh: Mesh, shifts: ReadonlyMap<number, Vector>): Mesh {
  const { dim } = mesh;
  const vertices = mesh.vertices.map(
    (x, k) => x + (shifts.get(Math.floor(k / dim))?.[k % dim] ?? 0),
  );
  try {
    return moveVertices(mesh, vertices);
  } catch (error) {
    if (error instanceof InputError) return mesh;
    throw error;
  }
}
