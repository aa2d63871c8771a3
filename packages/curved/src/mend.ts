// Not every mesh has a regular map onto its walls. A few more cells round the folds give it one.
import { halveEdges } from '@seqls/mesh';
import type { CurvedMesh } from './curved-mesh.ts';
import { edgeEnds, edgeKey, edgesOf, grouped, listAt, reached } from './incidence.ts';
import { MOST_STRAIN } from './leeway/misses.ts';
import { strainsAbove } from './leeway/plays.ts';
import { carriedTo } from './refine.ts';
import { tiledDomain } from './slice.ts';
import {
  distance,
  dot,
  least,
  minus,
  norm,
  type Vector,
  vectorAt,
  vertexAt,
  ZERO,
} from './vectors.ts';
import { bendsOf, piecesOf } from './walls/bends.ts';
import { wallsOf } from './walls/faces.ts';

type Edge = readonly [number, number];

/** Edges that must be split alike, as those of periodic sides must: a, b and then their twins. */
type Twins = readonly (readonly number[])[];

/** What the map misses changes κ by up to (1 − strain)⁻ᵈ, which beyond this would swamp the bounds. */
const MILD = 0.2;

/** At a cusp no cells help. So the work ends after some rounds in a row with no progress, or so many in all. */
const [PATIENCE, MOST_ROUNDS] = [4, 10];

/**
 * The same walls on a mesh whose map is regular, in both readings. It is the given one if that is
 * regular, or if none is found.
 * @internal
 */
export function mendedWalls(
  given: CurvedMesh,
  twinsOf: (curved: CurvedMesh) => Twins = () => [],
): CurvedMesh {
  let [curved, faults] = [given, faultsOf(given)];
  let best = { curved, faults, round: 0 };
  for (let round = 1; round <= Math.min(MOST_ROUNDS, best.round + PATIENCE); round++) {
    const edges = faults.sites.flatMap(edgesToHalve);
    if (edges.length === 0) break;
    // As cells of their own, the simplices keep their vertices.
    if (!curved.mesh.simplicial)
      curved = tiledDomain({ mesh: curved.mesh, curved }).curved ?? curved;
    const halved = halveEdges(curved.mesh, withTwins(curved, edges, twinsOf(curved)));
    curved = carriedTo(curved, halved, { isHalved: true });
    faults = faultsOf(curved);
    if ((faults.folds - best.faults.folds || faults.strain - best.faults.strain) < 0)
      best = { curved, faults, round };
  }
  return best.faults.folds === 0 && best.faults.strain < MOST_STRAIN ? best.curved : given;
}

/** Some simplices in one reading of the walls. */
interface Site {
  readonly reading: CurvedMesh;
  readonly simplices: readonly number[];
}

interface Faults {
  /** The number of simplices that would fold. If none would, the greatest strain that is not mild. */
  readonly folds: number;
  readonly strain: number;
  readonly sites: readonly Site[];
}

function faultsOf(curved: CurvedMesh): Faults {
  const readings = [curved, curved.rival() ?? []].flat();
  const eased = readings.filter((reading) => reading.eased.size > 0);
  if (eased.length > 0) {
    const sites = eased.map((reading) => ({ reading, simplices: [...reading.folds] }));
    return { folds: eased.reduce((sum, { folds }) => sum + folds.length, 0), strain: 0, sites };
  }
  const strains = readings.map((reading) => strainsAbove(reading, MILD));
  return {
    folds: 0,
    strain: Math.max(0, ...strains.flatMap((own) => [...own.values()])),
    sites: readings.map((reading, k) => ({ reading, simplices: [...strains[k].keys()] })),
  };
}

/**
 * A triangle with two edges in one smooth wall is tangent to that wall where they meet, so det J is 0 beside
 * it whatever the map. Its third edge is halved, which gives that corner an edge that leaves the wall.
 * Any other simplex is too thin for its wall, and the halves of its most bent edge rise a quarter as far.
 * Where the wall rises into it, its longest other edge may run through that, and needs a vertex to go round.
 */
function edgesToHalve({ reading, simplices }: Site): Edge[] {
  if (simplices.length === 0) return [];
  const { submesh, lineage } = reading;
  const { mesh } = submesh;
  const keyOf = (edge: Edge): number => edgeKey(mesh, ...edge);
  const bends = bendsOf(mesh, piecesOf(reading.mesh, submesh, lineage), lineage, new Map());
  const keysOf = (pieces: Iterable<number>): number[] =>
    [...pieces].flatMap((piece) => edgesOf(mesh, piece).map(keyOf));
  const walls = wallsOf(reading.mesh);
  const inWalls = new Set(
    keysOf([...submesh.faces.keys()].filter((k) => walls.has(submesh.faces[k]))),
  );
  const inCurves = new Set([...bends.edges.keys(), ...keysOf(bends.faces.keys())]);
  const lengthOf = ([a, b]: Edge): number => distance(vertexAt(mesh, a), vertexAt(mesh, b));
  const riseOf = (edge: Edge): Vector => bends.edges.get(keyOf(edge))?.([0.5, 0.5]) ?? ZERO;
  const turnOf = (edge: Edge): number => norm(riseOf(edge)) / lengthOf(edge);

  function edgesIn(simplex: number): Edge[] {
    const corners = listAt(mesh.cellVertices, simplex);
    const edges = corners.flatMap((a, i) => corners.slice(0, i).map((b): Edge => [a, b]));
    const free = edges.filter((edge) => !inCurves.has(keyOf(edge)));
    // Every triangle of a flat wall has its edges in that, so there only a curved rim counts.
    const across = free.filter((edge) => {
      const others = inWalls.has(keyOf(edge)) ? inCurves : inWalls;
      return corners.some((v) => edge.every((end) => others.has(keyOf([v, end]))));
    });
    if (across.length > 0) return greatest(across, lengthOf);
    const bent = greatest(edges, turnOf);
    const centroid = vectorAt(mesh.cellCentroids, mesh.dim, simplex);
    const isConvex = bent.some(
      (edge) => dot(riseOf(edge), minus(centroid, vertexAt(mesh, edge[0]))) < 0,
    );
    return isConvex ? bent : [...bent, ...greatest(free, lengthOf)];
  }
  return simplices.flatMap(edgesIn).sort((one, other) => lengthOf(other) - lengthOf(one));
}

/** The one with the greatest measure, unless none has any. */
const greatest = (edges: readonly Edge[], measureOf: (edge: Edge) => number): Edge[] =>
  edges.some(measureOf) ? [least(edges, (edge) => -measureOf(edge))] : [];

/** Each edge is followed by its twins, and theirs, so that joined faces are split in one order. */
function withTwins({ mesh }: CurvedMesh, edges: readonly Edge[], twins: Twins): Edge[] {
  const pairs = twins.map(([a, b, c, d]) => [edgeKey(mesh, a, b), edgeKey(mesh, c, d)]);
  const joined = grouped(pairs, (pair) => pair);
  const twinsOf = (key: number): number[] => joined.get(key)?.flat() ?? [];
  return edges
    .flatMap((edge) => [...reached([edgeKey(mesh, ...edge)], twinsOf)])
    .map((key) => edgeEnds(mesh, key));
}
