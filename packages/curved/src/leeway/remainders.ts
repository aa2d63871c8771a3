// What polynomials of the walls' degree leave of a circle, or of a cylinder.
import type { Mesh } from '@seqls/mesh';
import { edgeKey, edgesOf, listAt } from '../incidence.ts';
import type { Bends } from '../map/blend.ts';
import { cornersOf } from '../map/map.ts';
import { barycentricGradients, distance, norm, plus, vertexAt, ZERO } from '../vectors.ts';
import type { Piece } from '../walls/bends.ts';
import type { Geometry } from '../walls/geometry.ts';
import type { Miss } from './misses.ts';

/** Bounds on a remainder, and on its derivative along any edge, for the whole of that edge. */
interface Remainder {
  readonly size: number;
  readonly swing: number;
}

/** More than the Lebesgue constant of an even lattice of a degree, on a segment or a triangle. */
const lebesgue = (degree: number): number => Math.max(10, 2 ** (degree - 3));

/**
 * The angle is linear on a side, so Chebyshev's polynomial of the degree n comes within 2R (turn/4)ⁿ⁺¹/(n + 1)!
 * of each coordinate. Lebesgue's constant takes that to the interpolant, and Markov's inequality to its slope.
 */
function remainderOf(radius: number, rise: number, degree: number): Remainder {
  const turn = 4 * Math.asin(Math.sqrt(Math.min(1, rise / (2 * radius))));
  let error = 2 * Math.SQRT2 * radius;
  for (let n = 1; n <= degree + 1; n++) error *= turn / (4 * n);
  const swing = 2 * (degree ** 2 * lebesgue(degree) + (degree + 1) ** 2) * error;
  return { size: lebesgue(degree) * error, swing };
}

/** The walls of a map, by their pieces. */
interface Walls {
  readonly geometry: Geometry;
  readonly pieces: readonly Piece[];
  readonly bends: Bends;
  readonly degree: number;
}

/** By `edgeKey` and by piece: for a 2D wall, and for a cylinder that is stated. */
function remaindersOf(mesh: Mesh, { geometry: { radii }, pieces, bends, degree }: Walls) {
  const [edges, faces] = [0, 1].map(() => new Map<number, Remainder>());
  for (const { piece, root, vertices } of pieces) {
    if (mesh.dim === 3 && !radii?.has(root)) continue;
    const keys = edgesOf(mesh, piece).map((ends) => edgeKey(mesh, ...ends));
    const rises = keys.map((key) => norm(bends.edges.get(key)?.([0.5, 0.5]) ?? ZERO));
    const rise = Math.max(...rises);
    if (rise === 0) continue;
    const [a, b] = vertices.map((v) => plus(vertexAt(mesh, v), bends.vertices.get(v) ?? ZERO));
    const radius = radii?.get(root) ?? distance(a, b) ** 2 / (8 * rise) + rise / 2;
    keys.forEach((key, k) => edges.set(key, remainderOf(radius, rises[k], degree)));
    if (mesh.dim === 3) faces.set(piece, remainderOf(radius, rise, degree));
  }
  return { edges, faces };
}

/**
 * The misses with those remainders. That of a side is extended as s·w(λ/s), where s is the sum of the side's λ.
 * Its derivative by each of those is at most its size and its swing. A simplex adds those of its faces, and
 * then adds or takes away that of each edge which they do not count just once.
 */
export function withRemainders(
  mesh: Mesh,
  misses: ReadonlyMap<number, Miss>,
  walls: Walls,
): Map<number, Miss> {
  const { edges, faces } = remaindersOf(mesh, walls);
  function sidesOf(simplex: number): Remainder[] {
    const own = listAt(mesh.cellFaces, simplex).filter((face) => faces.has(face));
    const counted = own.flatMap((face) =>
      edgesOf(mesh, face).map((ends) => edgeKey(mesh, ...ends)),
    );
    const others = listAt(mesh.cellVertices, simplex)
      .flatMap((a, i, all) => all.slice(0, i).map((b) => edgeKey(mesh, a, b)))
      .filter((key) => counted.filter((other) => other === key).length !== 1);
    return [
      ...own.flatMap((face) => faces.get(face) ?? []),
      ...others.flatMap((key) => edges.get(key) ?? []),
    ];
  }
  return new Map(
    Array.from(misses, ([simplex, miss]) => [
      simplex,
      sidesOf(simplex).reduce((sum, side) => widened(mesh, simplex, sum, side), miss),
    ]),
  );
}

function widened(mesh: Mesh, simplex: number, miss: Miss, { size, swing }: Remainder): Miss {
  const corners = cornersOf(mesh, simplex);
  const slopes = barycentricGradients(corners).map(norm);
  const slope = (size + swing) * slopes.reduce((sum, own) => sum + own);
  const faces = listAt(mesh.cellFaces, simplex);
  const surface = faces.reduce((sum, face) => sum + mesh.faceMeasures[face], 0);
  const perimeter = 3 * Math.max(...faces.map((face) => mesh.faceDiameters[face]));
  // It is 0 at the vertices, so beside the axis it falls with the radius.
  const nearest = Math.min(...corners.map(([x]) => x).filter((x) => x > 0));
  return {
    reach: miss.reach + size,
    slope: miss.slope + slope,
    theta: miss.theta,
    blur: miss.blur + size,
    rest: miss.rest + slope,
    rms: miss.rms + slope,
    outline: miss.outline + size * surface,
    radial: miss.radial + swing / nearest,
    sides: miss.sides.map(({ rms, outline }) => ({
      rms: rms + slope,
      outline: outline + size * perimeter,
    })),
  };
}
