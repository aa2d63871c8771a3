import type { Mesh } from '@seqls/mesh';
import { edgeEnds, edgeKey, edgesOf, listAt } from '../incidence.ts';
import { average, between, minus, norm, unit, type Vector, vertexAt } from '../vectors.ts';
import type { Curve, Geometry, Patch } from './geometry.ts';
import { weightsOf } from './patch.ts';

/** Faces whose vertices lie on a circle, or in 3D on a cylinder along z. */
export interface Circle {
  readonly center: ArrayLike<number>;
  readonly radius: number;
  readonly faces: ArrayLike<number>;
}

/** The geometry in which these faces are round, and all others flat. */
export function circularWalls(mesh: Mesh, circles: readonly Circle[]): Geometry {
  const curves = new Map<number, Curve>();
  const patches = new Map<number, Patch>();
  const radii = new Map<number, number>();
  for (const { center, radius, faces } of circles) {
    const radial = ([x, y]: Vector): Vector => [x - center[0], y - center[1], 0];
    for (const key of Array.from(faces).flatMap((face) =>
      edgesOf(mesh, face).map(([a, b]) => edgeKey(mesh, a, b)),
    )) {
      const [from, to] = edgeEnds(mesh, key).map((v) => radial(vertexAt(mesh, v)));
      const turn = turnBetween(from, to);
      if (Math.abs(turn) > 1e-9) curves.set(key, arc(from, to, turn));
    }
    for (const face of mesh.dim === 3 ? Array.from(faces) : []) {
      patches.set(
        face,
        cylinder(
          listAt(mesh.faceVertices, face).map((v) => vertexAt(mesh, v)),
          radial,
        ),
      );
      radii.set(face, radius);
    }
  }
  return { mesh, curves, patches, radii, deviations: new Map(), unsettled: new Set() };
}

const turnBetween = (from: Vector, to: Vector): number =>
  Math.atan2(from[0] * to[1] - from[1] * to[0], from[0] * to[0] + from[1] * to[1]);

/** Turns evenly between the radii of a face's corners. */
function cylinder(corners: readonly Vector[], radial: (point: Vector) => Vector): Patch {
  const radii = corners.map(radial);
  const polar = radii.map((own): Vector => [norm(own), turnBetween(radii[0], own), 0]);
  const [x, y] = unit(radii[0]);
  return (point) => {
    const weights = weightsOf(corners, point);
    const [radius, turn] = average(polar, weights);
    const [cos, sin] = [radius * Math.cos(turn), radius * Math.sin(turn)];
    return minus([cos * x - sin * y, sin * x + cos * y, 0], average(radii, weights));
  };
}

/** Turns evenly from one radius to another. */
function arc(from: Vector, to: Vector, turn: number): Curve {
  return (t) => {
    const [early, late] = [1 - t, t].map((share) => Math.sin(share * turn) / Math.sin(turn));
    const point: Vector = [early * from[0] + late * to[0], early * from[1] + late * to[1], 0];
    return minus(point, between(from, to, t));
  };
}
