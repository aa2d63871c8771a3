// Not every mesh has a regular map onto its walls. A few more cells round the folds give it one.
import { halveEdges } from '@seqls/mesh';
import type { CurvedMesh } from './curved-mesh.ts';
import { edgeEnds, edgeKey, edgesOf, grouped, listAt, reached } from './incidence.ts';
import { MOST_STRAIN } from './leeway/misses.ts';
import { strainsAbove } from './leeway/plays.ts';
import { carriedTo } from './refine.ts';
import { tiledDomain } from './slice.ts';
import { distance, least, norm, vertexAt, ZERO } from './vectors.ts';
import { bendsOf, piecesOf } from './walls/bends.ts';
import { wallsOf } from './walls/faces.ts';

type Edge = readonly [number, number];

/** What the map misses changes κ by up to (1 − strain)⁻ᵈ, which beyond this would swamp the bounds. */
const MILD = 0.2;

/** At a cusp no cells help. So the work ends after this many rounds in a row that bring no progress. */
const PATIENCE = 3;

/**
 * The same walls on a mesh whose map is regular, in both readings. It is the given one if that is
 * regular, or if none is found. `twinsOf` gives edges that must be split alike: a, b and their twins.
 * @internal
 */
export function mendedWalls(
  given: CurvedMesh,
  twinsOf: (curved: CurvedMesh) => readonly (readonly number[])[] = () => [],
): CurvedMesh {
  let [curved, faults] = [given, faultsOf(given)];
  let best = { curved, faults };
  for (let idle = 0; faults.edges.length > 0 && idle < PATIENCE; idle++) {
    // The simplices of any cells have the same vertices as cells of their own.
    if (!curved.mesh.simplicial)
      curved = tiledDomain({ mesh: curved.mesh, curved }).curved ?? curved;
    const edges = withTwins(curved, faults.edges, twinsOf(curved));
    curved = carriedTo(curved, halveEdges(curved.mesh, edges), { isHalved: true });
    faults = faultsOf(curved);
    if ((faults.folds - best.faults.folds || faults.strain - best.faults.strain) < 0)
      [best, idle] = [{ curved, faults }, -1];
  }
  const isProven = best.faults.folds === 0 && best.faults.strain < MOST_STRAIN;
  return isProven ? best.curved : given;
}

interface Faults {
  /** The number of simplices that would fold. If none would, the greatest strain that is not mild. */
  readonly folds: number;
  readonly strain: number;
  /** Those to halve for them. */
  readonly edges: readonly Edge[];
}

function faultsOf(curved: CurvedMesh): Faults {
  const readings = [curved, curved.rival() ?? []].flat();
  const eased = readings.filter((reading) => reading.eased.size > 0);
  if (eased.length > 0) {
    const edges = eased.flatMap((reading) => edgesToHalve(reading, [...reading.folds]));
    return { folds: edges.length, strain: 0, edges };
  }
  const strains = readings.map((reading) => strainsAbove(reading, MILD));
  return {
    folds: 0,
    strain: Math.max(0, ...strains.flatMap((own) => [...own.values()])),
    edges: readings.flatMap((reading, k) => edgesToHalve(reading, [...strains[k].keys()])),
  };
}

/**
 * A triangle with two edges in one smooth wall is tangent to that wall where they meet, so det J is 0 beside
 * it whatever the map. Its third edge is halved, which gives that corner an edge that leaves the wall.
 * Any other simplex is too thin for its most bent edge, whose halves rise a quarter as far.
 */
function edgesToHalve(reading: CurvedMesh, simplices: readonly number[]): Edge[] {
  if (simplices.length === 0) return [];
  const { submesh, lineage } = reading;
  const { mesh } = submesh;
  const keyOf = (edge: Edge): number => edgeKey(mesh, ...edge);
  const walls = wallsOf(reading.mesh);
  const pieces = [...submesh.faces.keys()].filter((piece) => walls.has(submesh.faces[piece]));
  const inWalls = new Set(pieces.flatMap((piece) => edgesOf(mesh, piece).map(keyOf)));
  const bends = bendsOf(mesh, piecesOf(reading.mesh, submesh, lineage), lineage, new Map()).edges;
  const lengthOf = ([a, b]: Edge): number => distance(vertexAt(mesh, a), vertexAt(mesh, b));
  const turnOf = (edge: Edge): number =>
    norm(bends.get(keyOf(edge))?.([0.5, 0.5]) ?? ZERO) / lengthOf(edge);

  function edgeOf(simplex: number): Edge {
    const corners = listAt(mesh.cellVertices, simplex);
    const edges = corners.flatMap((a, i) => corners.slice(0, i).map((b): Edge => [a, b]));
    const inner = edges.filter((edge) => !inWalls.has(keyOf(edge)));
    const across = inner.filter((edge) =>
      corners.some((v) => edge.every((end) => inWalls.has(keyOf([v, end])))),
    );
    if (across.length > 0) return least(across, (edge) => -lengthOf(edge));
    const measureOf = edges.some(turnOf) ? turnOf : lengthOf;
    return least(edges, (edge) => -measureOf(edge));
  }
  return simplices.map(edgeOf).sort((one, other) => lengthOf(other) - lengthOf(one));
}

/** Each edge is followed by its twins, and theirs, so that joined faces are split in one order. */
function withTwins(
  { mesh }: CurvedMesh,
  edges: readonly Edge[],
  twins: readonly (readonly number[])[],
): Edge[] {
  const pairs = twins.map(([a, b, c, d]) => [edgeKey(mesh, a, b), edgeKey(mesh, c, d)]);
  const joined = grouped(pairs, (pair) => pair);
  return edges
    .flatMap((edge) => [
      ...reached([edgeKey(mesh, ...edge)], (key) => joined.get(key)?.flat() ?? []),
    ])
    .map((key) => edgeEnds(mesh, key));
}
