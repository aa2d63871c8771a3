import type { Mesh } from '@seqls/mesh';
import { edgeKey, edgesOf, grouped } from '../incidence.ts';
import { withRival } from '../leeway/rival.ts';
import { average, norm, vertexAt } from '../vectors.ts';
import { wallsOf } from '../walls/faces.ts';
import type { Curve, Geometry } from '../walls/geometry.ts';
import { NO_SHEET, statementOn } from '../walls/stated.ts';
import { type Arc, arcsOf, statedArcs } from './arcs.ts';
import { chainsOf } from './chains.ts';
import { COARSE, GENTLE } from './pairing.ts';
import { isPlainPolyhedron } from './planes.ts';
import { recoverSurfaces } from './surfaces.ts';

/** The smooth walls that a mesh's facets stand for, by what it states and else by how they bend. */
export function recoveredWalls(mesh: Mesh, smooth = false): Geometry {
  const all = wallsOf(mesh);
  const walls = mesh.dim === 3 && isPlainPolyhedron(mesh, all) ? new Map<number, number>() : all;
  const statement = statementOn(mesh, walls.keys(), smooth);
  if (mesh.dim === 3) return recoverSurfaces(mesh, walls, statement);

  const { faceOf, chainsWithin } = edgesIn(mesh, walls.keys());
  const sheetOf = (edge: number) => statement.sheets.get(faceOf.get(edge) as number);
  const unknown = [...faceOf.keys()].filter((edge) => sheetOf(edge) === undefined);
  const sheets = grouped(faceOf.keys(), (edge) => [sheetOf(edge) ?? NO_SHEET]);
  sheets.delete(NO_SHEET);
  const coarse = [...arcsOf(mesh, chainsWithin(unknown, COARSE), 'circle')];
  const guessed = new Map<number, Arc>([
    ...(smooth ? coarse : coarse.map(([edge, arc]) => [edge, leftStraight(arc)] as const)),
    ...[...arcsOf(mesh, chainsWithin(unknown, GENTLE), smooth ? 'none' : 'smooth')].filter(
      ([, { curve }]) => curve,
    ),
  ]);
  const arcs = [...guessed, ...statedArcs(mesh, [...sheets.values()])];
  const geometry = {
    mesh,
    curves: curvesOf(arcs),
    patches: new Map(),
    deviations: new Map(arcs.map(([edge, arc]) => [faceOf.get(edge) as number, arc.deviation])),
    unsettled: new Set(smooth ? [] : Array.from(guessed.keys(), (e) => faceOf.get(e) as number)),
  };
  const left = coarse.filter(([edge]) => !geometry.curves.has(edge));
  return withRival(geometry, guessed.keys(), { curves: curvesOf(left), patches: new Map() });
}

const curvesOf = (arcs: readonly (readonly [number, Arc])[]): Map<number, Curve> =>
  new Map(arcs.flatMap(([edge, { curve }]) => (curve ? [[edge, curve]] : [])));

const leftStraight = ({ curve }: Arc): Arc => ({ deviation: norm((curve as Curve)(0.5)) });

/**
 * The centres of the walls of a 2D mesh that are circles of seven or eight faces, as meshers make
 * of small holes. They bend too sharply to be told from polygons, and so are left straight.
 */
export function coarseCircles(mesh: Mesh): number[][] {
  if (mesh.dim === 3) return [];
  const { faceOf, chainsWithin } = edgesIn(mesh, wallsOf(mesh).keys());
  return chainsWithin([...faceOf.keys()], COARSE)
    .filter(({ vertices, closed }) => closed && vertices.length < (2 * Math.PI) / GENTLE)
    .filter((chain) => arcsOf(mesh, [chain], 'circle').size === chain.vertices.length)
    .map(({ vertices }) => average(vertices.map((v) => vertexAt(mesh, v))).slice(0, 2));
}

/** Some faces of a 2D mesh as edges. */
function edgesIn(mesh: Mesh, faces: Iterable<number>) {
  const faceOf = new Map(
    [...faces].map((face) => [edgeKey(mesh, ...edgesOf(mesh, face)[0]), face]),
  );
  const isOuter = (edge: number) => mesh.faceCells[2 * (faceOf.get(edge) as number) + 1] < 0;
  const chainsWithin = (edges: number[], limit: number) =>
    chainsOf(mesh, edges, { limit, isOuter });
  return { faceOf, chainsWithin };
}
