import type { Mesh, Submesh } from '@seqls/mesh';
import { edgeKey, edgesOf, listAt } from '../incidence.ts';
import type { Bend, Bends } from '../map/blend.ts';
import { average, minus, norm, plus, type Vector, vertexAt } from '../vectors.ts';
import type { Patch } from './geometry.ts';
import { type Lineage, patchThrough } from './lineage.ts';

/** A triangle or segment of a submesh, within a face that has a root. */
export interface Piece {
  readonly piece: number;
  readonly face: number;
  readonly root: number;
  /** Ascending. */
  readonly vertices: readonly number[];
  readonly origins: readonly Vector[];
}

export function piecesOf(mesh: Mesh, submesh: Submesh, lineage: Lineage): Piece[] {
  /** A submesh may add a vertex in the middle of a face. */
  function originIn(face: number, v: number): Vector {
    const ring = listAt(mesh.faceVertices, face);
    const offset = (w: number) => minus(lineage.origins.get(w) as Vector, vertexAt(mesh, w));
    return lineage.origins.get(v) ?? plus(vertexAt(submesh.mesh, v), average(ring.map(offset)));
  }

  const pieces: Piece[] = [];
  submesh.faces.forEach((face, piece) => {
    const root = lineage.roots.get(face);
    if (root === undefined) return;
    const vertices = listAt(submesh.mesh.faceVertices, piece).sort((a, b) => a - b);
    pieces.push({ piece, face, root, vertices, origins: vertices.map((v) => originIn(face, v)) });
  });
  return pieces;
}

/** The step from a vertex to the true wall, if its place there is fixed. */
export function stepToWall(lineage: Lineage, root: number, origin: Vector, vertex: Vector) {
  const patch = patchThrough(lineage.geometry, root, [origin]);
  return patch && plus(minus(origin, vertex), patch(origin));
}

/** What the true walls ask of the map on a submesh, besides some shifts of its other vertices. */
export function bendsOf(
  mesh: Mesh,
  pieces: readonly Piece[],
  lineage: Lineage,
  shifts: ReadonlyMap<number, Vector>,
): Bends {
  const bends = {
    vertices: new Map(shifts),
    edges: new Map<number, Bend>(),
    faces: new Map<number, Bend>(),
  };
  const seen = new Set<number>();
  for (const { piece, root, vertices, origins } of pieces) {
    vertices.forEach((v, k) => {
      const place = vertexAt(mesh, v);
      const step = seen.has(v) ? undefined : stepToWall(lineage, root, origins[k], place);
      if (!step) return;
      seen.add(v);
      const rounding = 1e-11 * mesh.faceDiameters[piece] + 8 * Number.EPSILON * norm(place);
      if (norm(step) > rounding) bends.vertices.set(v, step);
      else bends.vertices.delete(v);
    });
    for (const [a, b] of edgesOf(mesh, piece)) {
      const key = edgeKey(mesh, a, b);
      const ends = origins.filter((_, k) => vertices[k] === a || vertices[k] === b);
      const patch = bends.edges.has(key) ? undefined : patchThrough(lineage.geometry, root, ends);
      if (patch) bends.edges.set(key, bendOver(patch, ends));
    }
    const patch = lineage.geometry.patches.get(root);
    if (patch) bends.faces.set(piece, bendOver(patch, origins));
  }
  return bends;
}

/** What is left of a patch once its values at the corners are interpolated. */
function bendOver(patch: Patch, corners: readonly Vector[]): Bend {
  const ends = corners.map(patch);
  return (weights) => minus(patch(average(corners, weights)), average(ends, weights));
}
