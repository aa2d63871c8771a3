import { ancestry, InputError, type Mesh, moveVertices, refine, refineMarked } from '@seqls/mesh';
import { type CurvedMesh, mapOnto } from './curved-mesh.ts';
import { grouped, listAt } from './incidence.ts';
import { strainOf } from './map/jacobian.ts';
import { Jet } from './map/jet.ts';
import { MOST_STRAIN } from './map/spread.ts';
import { recordOf } from './record.ts';
import {
  average,
  barycentric,
  distance,
  least,
  minus,
  nearestIn,
  norm,
  type Vector,
  vectorAt,
  vertexAt,
  ZERO,
} from './vectors.ts';
import { piecesOf, stepToWall } from './walls/bends.ts';
import { wallsOf } from './walls/faces.ts';
import type { Lineage, RivalPlaces } from './walls/lineage.ts';

/**
 * Splits the marked cells, or all of them, as `refineMarked` and `refine` do. The true walls stay
 * the same, and the new vertices go where the map takes them, so those of walls lie on the curves.
 * Where that would tangle thin straight cells, the vertices stay, and the new map moves them.
 */
export function refineCurved(
  coarse: CurvedMesh,
  marked?: Uint8Array,
  options?: { bisections?: number },
): CurvedMesh {
  const mesh = marked ? refineMarked(coarse.mesh, marked, options) : refine(coarse.mesh);
  if (mesh === coarse.mesh) return coarse;
  // A hanging node that left its edge would make slivers of the polyhedra around it.
  const hasHangingNodes = marked !== undefined && mesh.dim === 3 && !mesh.simplicial;
  return carriedTo(coarse, mesh, { isHalved: true, hasHangingNodes });
}

interface Carriage {
  readonly isHalved?: boolean;
  readonly hasHangingNodes?: boolean;
  /** Where the vertices go in the other reading, given where its map takes them. */
  readonly placed?: (rival: Lineage, shifts: ReadonlyMap<number, Vector>) => RivalPlaces;
}

/** The same walls for a mesh whose cells are pieces of the coarse ones. */
export function carriedTo(coarse: CurvedMesh, mesh: Mesh, options: Carriage = {}): CurvedMesh {
  const { isHalved = false, hasHangingNodes = false } = options;
  const { placed = ({ origins }, shifts) => ({ origins, shifts }) } = options;
  const parents = ancestry(mesh)?.parentCells as Int32Array;
  const lineage = descend(coarse, mesh, parents, isHalved);
  const shifts = shiftsOf(coarse, mesh, parents, lineage);
  const other = coarse.rival();
  const descended = other && descend(other, mesh, parents, isHalved);
  const unmade = Array.from(shifts.keys(), (v) => [v, ZERO] as const);
  const rival =
    descended &&
    placed(descended, new Map([...unmade, ...shiftsOf(other, mesh, parents, descended)]));
  const targetWith = (made: ReadonlyMap<number, Vector>) => ({
    source: coarse.source,
    lineage: { ...lineage, rival: rival && { ...rival, shifts: less(rival.shifts, made) } },
    degree: coarse.map.degree,
  });
  const moved = hasHangingNodes
    ? undefined
    : whereValid(() => mapOnto(shifted(mesh, shifts), targetWith(shifts)));
  if (moved && (faultOf(moved) <= MOST_STRAIN || faultOf(moved) <= faultOf(coarse)))
    return recorded(moved);
  const unmoved = mapOnto(mesh, { ...targetWith(new Map()), shifts });
  return moved && faultOf(moved) < 2 * faultOf(unmoved)
    ? recorded(moved)
    : recorded(unmoved, shifts);
}

/** What is left of some shifts, once others have been made. */
function less(wanted: ReadonlyMap<number, Vector>, made: ReadonlyMap<number, Vector>) {
  const rest = new Map(wanted);
  for (const [v, shift] of made) rest.set(v, minus(wanted.get(v) ?? ZERO, shift));
  return rest;
}

/** A new mesh keeps its walls, which its facets alone would not show. */
function recorded(curved: CurvedMesh, shifts?: ReadonlyMap<number, Vector>): CurvedMesh {
  Object.assign(curved.mesh, { walls: recordOf(curved.mesh, curved.lineage, shifts) });
  return curved;
}

/** The largest strain. A map that had to be eased is worse than any that did not. */
function faultOf({ map, eased }: CurvedMesh): number {
  const strain = [...map.nets.keys()].reduce((most, s) => Math.max(most, strainOf(map, s)), 0);
  return strain + 1e6 * eased.size;
}

function whereValid(build: () => CurvedMesh): CurvedMesh | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function shifted(mesh: Mesh, shifts: ReadonlyMap<number, Vector>): Mesh {
  const vertices = mesh.vertices.slice();
  for (const [v, shift] of shifts) {
    for (let c = 0; c < mesh.dim; c++) vertices[mesh.dim * v + c] += shift[c];
  }
  return moveVertices(mesh, vertices);
}

/** Each face takes the root of the face that it was cut from, and each vertex its share of it. */
function descend(coarse: CurvedMesh, mesh: Mesh, parents: Int32Array, isHalved: boolean): Lineage {
  const simplices = coarse.submesh.mesh;
  const walls = wallsOf(coarse.mesh);
  const rooted = new Map(
    piecesOf(coarse.mesh, coarse.submesh, coarse.lineage).map((p) => [p.piece, p]),
  );
  const cellsOf = (piece: number) =>
    Array.from(
      simplices.faceCells.subarray(2 * piece, 2 * piece + 2),
      (s) => coarse.submesh.cells[s] ?? -1,
    );
  const candidates = grouped(
    [...coarse.submesh.faces.keys()].filter((piece) => walls.has(coarse.submesh.faces[piece])),
    (piece) => cellsOf(piece).filter((cell) => cell >= 0),
  );
  const cornersOfPiece = (piece: number) =>
    listAt(simplices.faceVertices, piece)
      .sort((a, b) => a - b)
      .map((v) => vertexAt(simplices, v));
  const nearest = (pieces: readonly number[], point: Vector) =>
    least(pieces, (piece) => distance(point, nearestIn(cornersOfPiece(piece), point)));

  const roots = new Map<number, number>();
  const origins = new Map(coarse.lineage.origins);
  for (const face of wallsOf(mesh).keys()) {
    const [inner, outer = -1] = Array.from(
      mesh.faceCells.subarray(2 * face, 2 * face + 2),
      (cell) => parents[cell],
    );
    const pieces = candidates.get(inner)?.filter((piece) => cellsOf(piece).includes(outer)) ?? [];
    if (inner === outer || !pieces.some((piece) => rooted.has(piece))) continue;
    const parent = rooted.get(nearest(pieces, vectorAt(mesh.faceCentroids, mesh.dim, face)));
    if (!parent) continue;
    roots.set(face, parent.root);
    const siblings = pieces.filter((piece) => rooted.get(piece)?.face === parent.face);
    for (const v of listAt(mesh.faceVertices, face).filter((w) => !origins.has(w))) {
      const piece = nearest(siblings, vertexAt(mesh, v));
      const weights = barycentric(cornersOfPiece(piece), vertexAt(mesh, v)).map(
        isHalved ? snapped : onEdge,
      );
      origins.set(v, average(rooted.get(piece)?.origins ?? [], weights));
    }
  }
  return { ...coarse.lineage, roots, origins };
}

/** Refinement halves edges, so a weight that is nearly a multiple of 1/256 is one. */
function snapped(weight: number): number {
  const whole = Math.round(256 * weight) / 256;
  return Math.abs(weight - whole) < 1e-5 ? whole : weight;
}

const onEdge = (weight: number): number => (Math.abs(weight) < 1e-9 ? 0 : weight);

/** From each vertex that is not at its true place, to that place. */
function shiftsOf(coarse: CurvedMesh, mesh: Mesh, parents: Int32Array, lineage: Lineage) {
  const { map, submesh } = coarse;
  const jet = Jet.of(map);
  const bent = new Set(Array.from(map.nets.keys(), (simplex) => submesh.cells[simplex]));
  const tilings = grouped(submesh.cells.keys(), (s) =>
    bent.has(submesh.cells[s]) ? [submesh.cells[s]] : [],
  );
  const shifts = new Map<number, Vector>();
  parents.forEach((parent, cell) => {
    const simplices = tilings.get(parent);
    for (const v of simplices ? listAt(mesh.cellVertices, cell) : []) {
      if (shifts.has(v)) continue;
      const point = vertexAt(mesh, v);
      const outside = (s: number) => -jet.depthIn(s, ...point);
      const simplex = least(simplices ?? [], outside);
      shifts.set(v, minus(jet.moveTo(simplex, ...point).point, point));
    }
  });
  for (const [face, root] of lineage.roots) {
    for (const v of listAt(mesh.faceVertices, face)) {
      const step = stepToWall(lineage, root, lineage.origins.get(v) as Vector, vertexAt(mesh, v));
      if (step) shifts.set(v, step);
    }
  }
  // What rounding leaves of a shift of 0 would make a straight cell count as curved, or lift a vertex off its plane.
  for (const [v, shift] of shifts) {
    const rounding = 8 * Number.EPSILON * (norm(vertexAt(mesh, v)) + norm(shift));
    const [x, y, z] = shift.map((own) => (Math.abs(own) > rounding ? own : 0));
    if (x || y || z) shifts.set(v, [x, y, z]);
    else shifts.delete(v);
  }
  return shifts;
}
