import { type Cut, type Mesh, sliceMesh, type SliceOptions, tiledMesh } from '@seqls/mesh';
import type { Levels } from '@seqls/problem';
import { bendingOf } from './bending.ts';
import { type CurvedMesh, curveWalls } from './curved-mesh.ts';
import { edgeEnds, edgeKey, edgesOf, grouped, listAt } from './incidence.ts';
import { ontoLevels, withRivalOf } from './leeway/seams.ts';
import { withSampledWalls } from './record.ts';
import { carriedTo } from './refine.ts';
import { between, norm, plus, type Vector, vectorAt, vertexAt } from './vectors.ts';
import { wallsOf } from './walls/faces.ts';
import type { Curve } from './walls/geometry.ts';
import { rootedAt, type Seam, withSeams } from './walls/levels.ts';
import type { Lineage, RivalPlaces } from './walls/lineage.ts';
import { geometryOf, sampledWalls } from './walls/sampled.ts';

/** A mesh of simplices, with its map if any wall is curved. */
interface Walled {
  readonly mesh: Mesh;
  readonly curved?: CurvedMesh;
}

/**
 * The name of the faces that were put where data changes. It makes them walls, which keep their shape.
 * @internal
 */
export const SEAMS = 'where the data changes';

/**
 * Cuts a domain along level sets of its true coordinates, and bends the new faces onto them. No two
 * of the `families` share a vertex. `mayMove` may forbid a vertex to move onto a level. If a level grazes an
 * unsettled wall, the faces may not follow it in the other reading.
 * @internal
 */
export function sliceDomain(
  domain: Walled,
  families: readonly Levels[],
  options: SliceOptions,
): Walled & { isGrazed: boolean } {
  const { mesh: coarse, curved: map } = domain;
  const bending = map && bendingOf(map);
  const bent = new Set(
    Array.from(map?.simplices ?? []).flatMap((s) => listAt(coarse.cellVertices, s)),
  );
  const cuts = families.map(({ sites, levels, slack, isFlat, at }): Cut => ({
    isFlat,
    simplices: sites.map(({ vertices }) => vertices),
    // Levels that no digit tells apart are one.
    levels: [...levels]
      .sort((a, b) => a - b)
      .filter((own, k, all) => !(own - all[k - 1] <= 2 * slack)),
    heightAt: (k, point) => at(bending?.place(sites[k].cell, point) ?? point)[0],
    slack,
  }));
  const mayMove = (v: number, to: readonly number[]): boolean =>
    !bent.has(v) && !map?.lineage.origins.has(v) && (options.mayMove?.(v, to) ?? true);
  const { mesh: sliced, onLevels } = sliceMesh(coarse, cuts, { ...options, mayMove });
  const walls = wallsOf(sliced);
  const ofFamilies = families.map((family, k) =>
    seamsOf(sliced, walls, family, cuts[k].levels, onLevels[k]),
  );
  const seams = ofFamilies.flat();
  nameFaces(
    sliced,
    seams.flatMap(({ faces }) => faces),
  );

  const atVertices = new Map(
    ofFamilies.flatMap((own, k) =>
      Array.from(onLevels[k], ([v, level]) => [v, own[level]] as const),
    ),
  );
  const made = { mesh: sliced, walls: [...walls.keys()], seams: atVertices };
  let isGrazed = false;
  function placed(rival: Lineage, shifts: ReadonlyMap<number, Vector>): RivalPlaces {
    const { isShort, ...places } = ontoLevels(made, rival, shifts);
    isGrazed = isShort;
    return places;
  }
  const curved = map && carriedTo(map, sliced, { placed });
  const mesh = curved?.mesh ?? sliced;
  const isBent = ({ isFlat, sites }: Levels): boolean =>
    !isFlat || (mesh.dim === 3 && sites.some(({ cell }) => bending?.bendOf(cell)));
  const hasEdges = seams.some(({ faces, edges }) => faces.length + edges.length > 0);
  // Where the map also moves vertices, the faces alone do not say where the walls are.
  const isInPlace = !curved || mesh !== sliced;
  if (!families.some(isBent) || !hasEdges || !isInPlace) return { mesh, curved, isGrazed };

  const seamed = withSeams(rootedAt(mesh, curved?.lineage), seams);
  const walled = sampledWalls(withRivalOf(seamed, seams, curved?.lineage));
  const precision = 2 * Math.max(walled.precision ?? 0, missOf(mesh, walled, seams));
  const deviations = new Map(walled.deviations);
  for (const { faces, isFlat } of seams)
    for (const face of isFlat ? [] : faces) deviations.set(face, precision);
  const followed = withSampledWalls(
    mesh,
    { ...walled, deviations, precision },
    curved?.source ?? 'data',
  );
  return { mesh: followed, curved: curveWalls(followed), isGrazed };
}

/**
 * The domain with the simplices of its cells as cells.
 * @internal
 */
export function tiledDomain({ mesh, curved: map }: Walled): Walled {
  const tiled = tiledMesh(mesh);
  const curved = map && carriedTo(map, tiled);
  return { mesh: curved?.mesh ?? tiled, curved };
}

/** For each level, the new faces between its two sides, or in a boundary the edges between them. */
function seamsOf(
  mesh: Mesh,
  walls: ReadonlyMap<number, number>,
  { of, isFlat, at }: Levels,
  levels: readonly number[],
  onLevels: ReadonlyMap<number, number>,
): Seam[] {
  const { dim, faceVertices, faceCells } = mesh;
  const levelOf = ([first, ...rest]: readonly number[]): number[] => {
    const level = onLevels.get(first);
    return level !== undefined && rest.every((v) => onLevels.get(v) === level) ? [level] : [];
  };
  const faces = grouped(of === 'cells' ? mesh.faceMeasures.keys() : [], (face) =>
    onLevels.has(faceVertices.indices[dim * face]) && !walls.has(face)
      ? levelOf(listAt(faceVertices, face))
      : [],
  );
  const sides = [...(of === 'faces' && dim === 3 ? walls.keys() : [])].flatMap((face) =>
    edgesOf(mesh, face).flatMap((ends) =>
      levelOf(ends).map((level) => ({ face, level, edge: edgeKey(mesh, ...ends) })),
    ),
  );
  const fans = [...grouped(sides, ({ edge }) => [edge]).values()];

  return levels.map((level, k) => {
    function heightAt(point: Vector): [number, Vector] {
      const [height, x, y, z] = at(point.slice(0, dim));
      return [height - level, [x, y, z]];
    }
    /** A simplex lies on the side of its vertices that are off the level, or with none, of its centre. */
    function sideOf(vertices: readonly number[], centre: Vector): boolean {
      const off = vertices.find((v) => onLevels.get(v) !== k);
      return heightAt(off === undefined ? centre : vertexAt(mesh, off))[0] > 0;
    }
    const ofCell = (cell: number) =>
      sideOf(listAt(mesh.cellVertices, cell), vectorAt(mesh.cellCentroids, dim, cell));
    const ofFace = (face: number) =>
      sideOf(listAt(faceVertices, face), vectorAt(mesh.faceCentroids, dim, face));
    return {
      isFlat,
      heightAt,
      faces: (faces.get(k) ?? []).filter(
        (face) => ofCell(faceCells[2 * face]) !== ofCell(faceCells[2 * face + 1]),
      ),
      edges: fans
        .filter(
          (fan) => fan[0].level === k && new Set(fan.map(({ face }) => ofFace(face))).size > 1,
        )
        .map(([{ edge }]) => edge),
    };
  });
}

/**
 * A copy of a mesh in which some interior faces are walls.
 * @internal
 */
export function withSeamsAt(mesh: Mesh, faces: readonly number[]): Mesh {
  const copy = { ...mesh };
  nameFaces(copy, faces);
  return copy;
}

/** Adds interior faces of a new mesh to its seams. */
function nameFaces(mesh: Mesh, faces: readonly number[]): void {
  if (faces.length === 0) return;
  const { boundaries, interiorGroups = [] } = mesh;
  const known = interiorGroups.find(({ name }) => name === SEAMS)?.members ?? [];
  const others = (groups: Mesh['boundaries']) => groups.filter(({ name }) => name !== SEAMS);
  const members = Int32Array.from(new Set([...known, ...faces])).sort();
  Object.assign(mesh, {
    boundaries: [...others(boundaries), { name: SEAMS, members: new Int32Array() }],
    interiorGroups: [...others(interiorGroups), { name: SEAMS, members }],
  });
}

/** How far the polynomial edges of the seams lie from their levels, between their nodes. */
function missOf(
  mesh: Mesh,
  walls: ReturnType<typeof sampledWalls>,
  seams: readonly Seam[],
): number {
  const { curves } = geometryOf(mesh, walls);
  let most = 0;
  for (const { faces, edges, heightAt } of seams) {
    const ends = [
      ...edges.map((edge) => edgeEnds(mesh, edge)),
      ...faces.flatMap((face) => edgesOf(mesh, face)),
    ];
    for (const [a, b] of ends.map((own) => own.toSorted((u, v) => u - v))) {
      const curve = curves.get(edgeKey(mesh, a, b));
      for (const t of curve ? [0.06, 0.94] : []) {
        const [height, slope] = heightAt(
          plus(between(vertexAt(mesh, a), vertexAt(mesh, b), t), (curve as Curve)(t)),
        );
        most = Math.max(most, Math.abs(height) / norm(slope));
      }
    }
  }
  return most;
}
