import type { Mesh } from '@seqls/mesh';
import { bernstein, bernsteinAt, bernsteinPoints, interpolator } from '@seqls/spaces';
import { listAt } from '../incidence.ts';
import { average, barycentric, plus, type Vector, vertexAt, ZERO } from '../vectors.ts';
import type { Geometry, Shapes } from './geometry.ts';

/** Curves and patches as polynomials, by their Bernstein coefficients. */
interface Nets {
  readonly curves: ReadonlyMap<number, readonly Vector[]>;
  readonly patches: ReadonlyMap<number, readonly Vector[]>;
}

/** A geometry as plain data. */
export interface SampledWalls extends Nets, Omit<Geometry, 'mesh' | 'rival' | keyof Shapes> {
  readonly rival?: Nets & { readonly shifts?: ReadonlyMap<number, Vector> };
}

/** The degree of the polynomials that hold a wall. It is two more than the map's, so that refinement gains. */
export const degreeOn = ({ dim }: Mesh): number => (dim === 2 ? 8 : 6);

const cornersOf = (mesh: Mesh, face: number): Vector[] =>
  listAt(mesh.faceVertices, face).map((v) => vertexAt(mesh, v));

/** The geometry must be that of a mesh of simplices. */
export function sampledWalls({ mesh, rival, ...rest }: Geometry): SampledWalls {
  return { ...rest, ...netsOf(mesh, rest), rival: rival && { ...rival, ...netsOf(mesh, rival) } };
}

export function geometryOf(mesh: Mesh, { rival, ...rest }: SampledWalls): Geometry {
  const other = rival && { ...rival, ...shapesOf(mesh, rival) };
  return { ...rest, ...shapesOf(mesh, rest), mesh, rival: other };
}

function netsOf(mesh: Mesh, { curves, patches }: Shapes): Nets {
  function netOf(dim: number, of: (weights: readonly number[]) => Vector): Vector[] {
    const values = bernsteinPoints(bernstein(dim, degreeOn(mesh))).map(of);
    const [x, y, z] = [0, 1, 2].map((c) =>
      interpolator(dim, degreeOn(mesh)).solve(values.map((value) => value[c])),
    );
    return values.map((_, a) => [x[a], y[a], z[a]]);
  }
  return {
    curves: new Map(Array.from(curves, ([edge, curve]) => [edge, netOf(1, ([, t]) => curve(t))])),
    patches: new Map(
      Array.from(patches, ([face, patch]) => {
        const corners = cornersOf(mesh, face);
        return [face, netOf(2, (weights) => patch(average(corners, weights)))];
      }),
    ),
  };
}

function shapesOf(mesh: Mesh, { curves, patches }: Nets): Shapes {
  const valueOf = (net: readonly Vector[], weights: readonly number[]): Vector =>
    bernsteinAt(bernstein(weights.length - 1, degreeOn(mesh)), weights).reduce<Vector>(
      (sum, weight, a) => plus(sum, net[a], weight),
      ZERO,
    );
  return {
    curves: new Map(Array.from(curves, ([edge, net]) => [edge, (t) => valueOf(net, [1 - t, t])])),
    patches: new Map(
      Array.from(patches, ([face, net]) => [
        face,
        (point) => valueOf(net, barycentric(cornersOf(mesh, face), point)),
      ]),
    ),
  };
}
