import { type Mesh, simplicialSubmesh, type Submesh } from '@seqls/mesh';
import { edgeKey, edgesOf } from './incidence.ts';
import { completed, type Miss, missesOf, rmsOnFace, thetaOf } from './leeway/misses.ts';
import { withRemainders } from './leeway/remainders.ts';
import { FLAT, onSubmesh, rivalOf } from './leeway/rival.ts';
import { blend } from './map/blend.ts';
import { ease } from './map/ease.ts';
import type { PolynomialMap } from './map/map.ts';
import { spread } from './map/spread.ts';
import { type ExactWalls, exactWallsOf, type WallSource } from './record.ts';
import { recoveredWalls } from './recovery/recover.ts';
import { roundedWalls } from './recovery/rounding.ts';
import type { Vector } from './vectors.ts';
import { bendsOf, piecesOf } from './walls/bends.ts';
import { circularWalls } from './walls/circles.ts';
import { wallsOf } from './walls/faces.ts';
import type { Geometry } from './walls/geometry.ts';
import { type CurveOptions, type Lineage, lineageOf } from './walls/lineage.ts';
import { nodalWalls } from './walls/nodes.ts';
import { geometryOf } from './walls/sampled.ts';

/**
 * A straight mesh, and a continuous map Φ from it onto the true domain. Φ is a polynomial with a
 * positive Jacobian on each simplex of the submesh, and the identity away from curved walls.
 */
export interface CurvedMesh {
  readonly mesh: Mesh;
  readonly submesh: Submesh;
  /** What the walls are known from. */
  readonly source: WallSource;
  /** The faces of walls that are curved, or have a curved edge. They ascend. */
  readonly faces: Int32Array;
  /** For those that were flattened, lest a cell fold: by how much, at most. */
  readonly eased: ReadonlyMap<number, number>;
  /** The faces of which nothing says whether they are a polygon's, or stand for a curve. */
  readonly unsettled: Int32Array;
  /** The simplices of the submesh on which Φ is not the identity, ascending. */
  readonly simplices: Int32Array;
  /**
   * For the same faces: the root of the mean square of what they lost.
   * @internal
   */
  readonly losses: ReadonlyMap<number, number>;
  /**
   * The simplices that would have folded.
   * @internal
   */
  readonly folds: Int32Array;
  /**
   * Whether the map moves faces that are no walls, and touch none along an edge.
   * @internal
   */
  readonly isSpread: boolean;
  /** @internal */
  readonly map: PolynomialMap;
  /** @internal */
  readonly lineage: Lineage;
  /**
   * For each simplex, what the map's degree misses of the walls.
   * @internal
   */
  misses(): ReadonlyMap<number, Miss>;
  /**
   * The same mesh with a map of the walls' own degree, which misses nothing of their polynomials.
   * @internal
   */
  exact(): CurvedMesh;
  /**
   * The same mesh, mapped onto the other reading of its unsettled faces.
   * @internal
   */
  rival(): CurvedMesh | undefined;
}

/**
 * Finds the true walls of a mesh: its boundary, the faces between its regions and those with a
 * name. They come from the `circles`, or else from the mesh's higher-order nodes, or else from its
 * facets and what its `walls` say of them. Gives undefined if all of them are straight.
 */
export function curveWalls(mesh: Mesh, options: CurveOptions = {}): CurvedMesh | undefined {
  const exact = options.circles ? undefined : exactWallsOf(mesh);
  if (exact && 'first' in exact) {
    const { first, roots, origins, shifts, rival } = exact;
    const coarse = curveWalls(first, exact.options) as CurvedMesh;
    const { geometry } = coarse.lineage;
    const settled = options.smooth ? { ...geometry, unsettled: new Set<number>() } : geometry;
    const lineage = { ...coarse.lineage, geometry: settled, roots, origins, rival };
    return mapOnto(mesh, { source: coarse.source, lineage, degree: coarse.map.degree, shifts });
  }
  const { circles, degree = mesh.dim === 2 ? 6 : 4 } = options;
  const [source, geometry] = firstGeometry(mesh, circles ? { circles } : exact, options);
  const lineage = lineageOf(geometry, options);
  if (lineage.roots.size === 0) return undefined;
  return mapOnto(mesh, { source, lineage, degree });
}

function firstGeometry(
  mesh: Mesh,
  exact: ExactWalls | undefined,
  { smooth }: CurveOptions,
): [WallSource, Geometry] {
  if (exact && 'circles' in exact) return ['circles', circularWalls(mesh, exact.circles)];
  if (exact && 'sampled' in exact) return [exact.source, geometryOf(mesh, exact.sampled)];
  if (mesh.higherOrder) return ['nodes', roundedWalls(nodalWalls(mesh, mesh.higherOrder))];
  return ['facets', recoveredWalls(mesh, smooth)];
}

interface Target extends Pick<CurvedMesh, 'source' | 'lineage'> {
  readonly degree: number;
  /** For vertices that the mesh does not have where they belong. */
  readonly shifts?: ReadonlyMap<number, Vector>;
}

/** Bends the cells at the walls, spreads what strains them, and eases what still folds. */
export function mapOnto(mesh: Mesh, target: Target): CurvedMesh {
  const { source, lineage, degree, shifts = new Map() } = target;
  const submesh = simplicialSubmesh(mesh);
  const simplices = submesh.mesh;
  const pieces = piecesOf(mesh, submesh, lineage);
  const bends = bendsOf(simplices, pieces, lineage, shifts);
  const map = blend(simplices, degree, bends);
  const blended = { ...map, nets: new Map(map.nets) };

  const labels = wallsOf(mesh);
  const walls = new Map<number, number>();
  submesh.faces.forEach((face, piece) => {
    if (labels.has(face) || lineage.roots.has(face)) walls.set(piece, labels.get(face) ?? -1);
  });
  const isCurvedEdge = (a: number, b: number) => bends.edges.has(edgeKey(simplices, a, b));
  const isCut = lineage.geometry.precision !== undefined;
  const isSpread = spread(map, {
    walls,
    isCurvedFace: (piece) => bends.faces.has(piece),
    isCurvedEdge,
    isCut,
  });

  const wanted = new Map(map.nets);
  const { folds, changed } = ease(map);
  const bent = pieces.filter(
    ({ piece }) =>
      bends.faces.has(piece) || edgesOf(simplices, piece).some((ends) => isCurvedEdge(...ends)),
  );
  const [eased, losses] = [0, 1].map(() => new Map<number, number>());
  for (const { piece, face } of bent) {
    const simplex = simplices.faceCells[2 * piece];
    if (!changed.has(simplex)) continue;
    const net = map.nets.get(simplex);
    const lost = wanted.get(simplex)?.map((value, k) => value - (net?.[k] ?? 0));
    if (!lost?.some(Boolean)) continue;
    eased.set(face, Math.max(eased.get(face) ?? 0, ...lost.map(Math.abs)));
    losses.set(face, Math.max(losses.get(face) ?? 0, rmsOnFace(map, lost, piece)));
  }
  const faces = Int32Array.from(new Set(bent.map(({ face }) => face))).sort();
  let theta: PolynomialMap | undefined;
  function findMisses(): Map<number, Miss> {
    theta ??= thetaOf(blended, bends);
    const found = { geometry: lineage.geometry, pieces, bends, degree: theta.degree };
    return withRemainders(simplices, missesOf(theta, bends), found);
  }
  const findExact = (): CurvedMesh =>
    eased.size > 0 ? curved : withMap(curved, completed(map, (theta ??= thetaOf(blended, bends))));
  let misses: Map<number, Miss> | undefined;
  let [exact, rival]: (CurvedMesh | undefined)[] = [];
  const curved: CurvedMesh = {
    mesh,
    submesh,
    source,
    faces,
    eased,
    losses,
    folds,
    isSpread,
    unsettled: Int32Array.from(lineage.roots.keys())
      .filter((face) => lineage.geometry.unsettled.has(lineage.roots.get(face) as number))
      .sort(),
    simplices: Int32Array.from(map.nets.keys()).sort(),
    map,
    lineage,
    misses: () => (misses ??= findMisses()),
    exact: () => (exact ??= findExact()),
    rival: () => (rival ??= rivalOn(mesh, submesh, target)),
  };
  return curved;
}

/** The same walls with a map that misses nothing of them. */
function withMap(curved: CurvedMesh, map: PolynomialMap): CurvedMesh {
  const exact: CurvedMesh = {
    ...curved,
    simplices: Int32Array.from(map.nets.keys()).sort(),
    map,
    misses: () => new Map(),
    exact: () => exact,
  };
  return exact;
}

/** Polygons need no more than this degree, which is the least that a map may have. */
const OF_POLYGONS = 2;

function rivalOn(mesh: Mesh, submesh: Submesh, target: Target): CurvedMesh | undefined {
  const lineage = rivalOf(target.lineage);
  if (!lineage) return undefined;
  const { curves, patches } = lineage.geometry;
  const isFlat = [...curves.values(), ...patches.values()].every((shape) => shape === FLAT);
  const shifts = onSubmesh(mesh, submesh, target.lineage.rival?.shifts ?? new Map());
  const degree = isFlat ? OF_POLYGONS : target.degree;
  const rival = mapOnto(mesh, { source: target.source, lineage, degree, shifts });
  return isFlat ? withMap(rival, rival.map) : rival;
}
