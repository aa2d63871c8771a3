import type { Mesh } from '@seqls/mesh';
import { edgeKey, edgesOf, grouped, listAt } from '../incidence.ts';
import { cross, norm, vectorAt } from '../vectors.ts';
import { extendHarmonically } from './harmonic.ts';
import { isFolded, strainOf } from './jacobian.ts';
import type { PolynomialMap } from './map.ts';
import { Nodes } from './nodes.ts';

/** The faces of a mesh of simplices that must keep their shape. */
export interface Restraints {
  /** Each has a label, which differs between the two sides of any outline drawn on a wall. */
  readonly walls: ReadonlyMap<number, number>;
  readonly isCurvedFace: (face: number) => boolean;
  readonly isCurvedEdge: (a: number, b: number) => boolean;
  /** Set if the mesh was cut along the data. That leaves slivers, whose strain shows no thin layer. */
  readonly isCut?: boolean;
}

/** With a larger |∇d| a simplex may fold, and the pulled-back coefficients vary widely in it. */
export const MOST_STRAIN = 0.9;
/** Once begun, spreading aims at this. */
const MILD_STRAIN = 0.3;
const ROUNDS = 10;
/** A region of so many simplices takes about a second, in 2D and in 3D. */
const CHEAP = [30_000, 3000];

/**
 * Where a wall bends by much more than its cells are thick, lets the cells behind it bend too. The
 * displacement becomes harmonic there, which thin cells pass on almost unchanged. The region grows
 * for as long as that helps, and simplices that stay folded are made stiffer. It tells whether it did anything.
 */
export function spread(map: PolynomialMap, restraints: Restraints): boolean {
  const { mesh } = map;
  const strained = (simplices: Iterable<number>, limit: number) =>
    new Map(
      Array.from(simplices, (s) => [s, strainOf(map, s)] as const).filter(
        ([, strain]) => strain > limit,
      ),
    );
  let strains = strained(map.nets.keys(), MOST_STRAIN);
  if (strains.size === 0) return false;

  const verticesOf = (simplex: number) => listAt(mesh.cellVertices, simplex);
  const stars = grouped(mesh.cellMeasures.keys(), verticesOf);
  const around = (vertices: Iterable<number>) =>
    new Set([...vertices].flatMap((v) => stars.get(v) ?? []));
  const weights = mesh.cellMeasures.slice();
  let loose = new Set<number>();
  let centres = [...strains.keys()];
  const first = around(centres.flatMap(verticesOf)).size;
  for (let round = 0, stiffened = 0; round < ROUNDS; round++) {
    const layers = 2 ** Math.min(round, restraints.isCut ? 0 : 5);
    let vertices = new Set(centres.flatMap(verticesOf));
    for (let layer = 1; layer < layers; layer++) {
      vertices = new Set([...around(vertices)].flatMap(verticesOf));
    }
    // A thin layer's region grows as it thickens. Round a few slivers it would swell into the whole mesh.
    const grown = new Set([...loose, ...vertices]);
    if (around(grown).size <= Math.max(CHEAP[mesh.dim - 2], 2 ** (round + 1) * first))
      loose = grown;
    else if (!centres.some((s) => isFolded(map, s))) break;
    const region = around(loose);
    relax(map, restraints, { region, loose, weights });

    const before = strains;
    strains = strained(region, MILD_STRAIN);
    // In a thin layer the strain falls as the region thickens. Elsewhere it is the wall's own.
    centres = [...strains].flatMap(([s, strain]) => {
      const last = before.get(s);
      if (restraints.isCut) return round < 2 && isFolded(map, s) ? [s] : [];
      return (last ? strain < 0.7 * last : strain > MOST_STRAIN) ? [s] : [];
    });
    if (centres.length > 0) continue;
    const folded = [...strains.keys()].filter((s) => isFolded(map, s));
    if (folded.length === 0 || ++stiffened > 2) break;
    for (const simplex of folded) weights[simplex] *= 8;
  }
  return true;
}

interface Zone {
  /** The simplices at the loose vertices. */
  readonly region: ReadonlySet<number>;
  /** A node may move if it lies at one of these, or inside an edge, face or simplex that does. */
  readonly loose: ReadonlySet<number>;
  readonly weights: Float64Array;
}

/** Flat walls come first. They are moved within their planes, as their outlines are. */
function relax(map: PolynomialMap, restraints: Restraints, { region, loose, weights }: Zone): void {
  const { mesh } = map;
  const nodes = new Nodes(map, region);
  const cornersOf = (face: number) => listAt(mesh.faceVertices, face);
  const walls = [...new Set([...region].flatMap((s) => listAt(mesh.cellFaces, s)))].filter((face) =>
    restraints.walls.has(face),
  );
  const freeBut = (sides: readonly (readonly number[])[]) => {
    const held = new Set(sides.flatMap((side) => Array.from(nodes.on(side))));
    return (node: number) => !held.has(node) && nodes.supports[node].some((v) => loose.has(v));
  };
  if (mesh.dim === 3) {
    const flat = walls
      .filter((face) => !restraints.isCurvedFace(face))
      .map((face) => ({
        corners: cornersOf(face),
        weight:
          (mesh.faceMeasures[face] * weights[mesh.faceCells[2 * face]]) /
          mesh.cellMeasures[mesh.faceCells[2 * face]],
      }));
    const outlines = outlinesOf(mesh, walls, restraints).filter((edge) =>
      edge.some((v) => loose.has(v)),
    );
    extendHarmonically(map, nodes, flat, freeBut(outlines));
  }
  const solids = [...region].map((s) => ({
    corners: listAt(mesh.cellVertices, s),
    weight: weights[s],
  }));
  extendHarmonically(map, nodes, solids, freeBut(walls.map(cornersOf)));
  nodes.store();
}

/** The edges of these faces that are not inside one flat wall. */
function outlinesOf(mesh: Mesh, faces: readonly number[], restraints: Restraints) {
  const { walls, isCurvedFace, isCurvedEdge } = restraints;
  const sides = faces.flatMap((face) => edgesOf(mesh, face).map((ends) => ({ face, ends })));
  const normal = (face: number) => vectorAt(mesh.faceNormals, 3, face);
  return [...grouped(sides, ({ ends }) => [edgeKey(mesh, ...ends)]).values()]
    .filter(
      (fan) =>
        fan.length !== 2 ||
        fan.some(({ face, ends }) => isCurvedFace(face) || isCurvedEdge(...ends)) ||
        walls.get(fan[0].face) !== walls.get(fan[1].face) ||
        norm(cross(normal(fan[0].face), normal(fan[1].face))) > 1e-4,
    )
    .map(([{ ends }]) => ends);
}
