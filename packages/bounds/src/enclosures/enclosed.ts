import { onSubmesh } from '@seqls/elements';
import { type Mesh, simplicialSubmesh } from '@seqls/mesh';
import { anywhere } from '@seqls/mesh/parts';
import {
  type Bending,
  type DatumName,
  distanceFromPolynomials,
  enclose,
  type Enclosure,
  type Equation,
} from '@seqls/problem';

/** One for each simplex, or each face of a condition. Where there is none, samples tell all that is known. */
export type Enclosures = readonly (Enclosure | undefined)[];

/** What is proven of an equation's formulas on the simplices of its mesh. */
export interface Enclosed extends Partial<Record<DatumName, Enclosures>> {
  /** For each simplex, how far its vertices would have to move to follow the data's steps. */
  readonly misfits?: Float64Array;
  readonly bending?: Bending;
  /** Whether κ has the factor 2πr. */
  readonly isRevolved?: boolean;
  /** Whether the enclosures cover every integral. Otherwise a second rule checks them too. */
  readonly isWhole?: boolean;
  /** The keys of the data of which the bounds know only samples. */
  readonly sampled: readonly string[];
  /** Why no bound holds, if none does. */
  readonly obstacle?: string;
}

const known = new WeakMap<object, WeakMap<Mesh, Enclosed>>();

/** It is found once for an equation, and for the same on its simplices. */
export function enclosedOf(equation: Equation): Enclosed {
  const { formulas } = equation;
  if (!formulas) return { sampled: [] };
  const { mesh } = simplicialSubmesh(equation.mesh);
  const byMesh = known.get(formulas.data) ?? new WeakMap<Mesh, Enclosed>();
  known.set(formulas.data, byMesh);
  if (!byMesh.has(mesh)) byMesh.set(mesh, findEnclosed(onSubmesh(equation)));
  return byMesh.get(mesh) as Enclosed;
}

/** For each datum, what leaves it without a bound on a simplex. */
const FAULTS: Record<string, (own: Enclosure) => string | false> = {
  conductivity: ({ spread }) => spread === Infinity && 'may fall to 0, or have a pole',
  dirichlet: ({ slope }) => slope === Infinity && 'may step within a face',
  load: (own) =>
    !(
      (own.pole?.rms ?? distanceFromPolynomials(own, 0)) < Infinity &&
      (own.misfit?.high ?? 0) - (own.misfit?.low ?? 0) < Infinity
    ) && 'has a pole that could not be shown to be integrable',
};

/** The faces that have each datum. Without any, the simplices have it. */
function sitesOf({ dirichlet, neumann, robin, contacts }: Equation) {
  const sites: Record<DatumName, Int32Array | undefined> = {
    conductivity: undefined,
    source: undefined,
    reaction: undefined,
    dirichlet: dirichlet.faces,
    neumann: neumann.faces,
    transfer: robin.faces,
    ambient: robin.faces,
    conductance: contacts?.faces,
  };
  return Object.entries(sites) as [DatumName, Int32Array | undefined][];
}

function enclosedBy(
  equation: Equation,
  find: (name: DatumName, faces?: Int32Array) => Enclosures | undefined,
): Enclosed {
  const { mesh, formulas, density } = equation;
  const found: Partial<Record<DatumName, Enclosures>> = {};
  for (const [name, faces] of sitesOf(equation)) {
    const all = find(name, faces);
    if (all) found[name] = name === 'conductivity' ? withLostLayers(mesh, all) : all;
  }
  const sampled = formulas?.sampled ?? [];
  return {
    ...found,
    misfits: misfitsOf(equation, found.conductivity),
    bending: formulas?.bending,
    isRevolved: !!density,
    isWhole: sampled.length === 0,
    sampled,
  };
}

function findEnclosed(equation: Equation): Enclosed {
  const { mesh, formulas } = equation;
  const enclosed = enclosedBy(equation, (name, faces) => enclose(equation, name, faces));
  let obstacle = formulas?.obstacle;
  for (const [name, faces] of sitesOf(equation)) {
    const all = enclosed[name];
    if (!all) continue;
    // Only loads are integrated. A coefficient must be bounded, and a conductance positive too.
    const isLoad = name === 'source' || name === 'neumann';
    const faultOf = (own: Enclosure): string | false =>
      (FAULTS[name] ?? FAULTS.load)(isLoad ? own : { ...own, pole: undefined });
    const k = all.findIndex((own, i) => own && own !== all[i - 1] && faultOf(own));
    if (!anywhere(mesh, k >= 0)) continue;
    const place = placeOf(mesh, faces ? mesh.faceCentroids : mesh.cellCentroids, faces?.[k] ?? k);
    obstacle ??= mesh.part
      ? `the data "${name}" could not be enclosed in every cell`
      : `near (${place}), ${all[k]?.key} ${faultOf(all[k] as Enclosure)}`;
  }
  return { ...enclosed, obstacle: obstacle ?? grazingOf(equation) };
}

/** What holds on some simplices and their faces. The misfits of κ there depend on all that touch them. */
export function enclosedWithin(equation: Equation, cells: ReadonlySet<number>): Enclosed {
  const { dim, cellVertices, cellCount, faceCells } = equation.mesh;
  const cornersOf = (cell: number) =>
    cellVertices.indices.subarray((dim + 1) * cell, (dim + 1) * (cell + 1));
  const vertices = new Set([...cells].flatMap((cell) => [...cornersOf(cell)]));
  return enclosedBy(equation, (name, faces) => {
    if (!equation.formulas?.data[name]) return undefined;
    const isWanted = (cell: number): boolean =>
      name === 'conductivity' ? cornersOf(cell).some((v) => vertices.has(v)) : cells.has(cell);
    const all = new Array<Enclosure | undefined>(faces?.length ?? cellCount).fill(undefined);
    const places = [...all.keys()].filter((k) => isWanted(faces ? faceCells[2 * faces[k]] : k));
    const members = Int32Array.from(places, (k) => faces?.[k] ?? k);
    const some = enclose(equation, name, members);
    some?.forEach((own, k) => (all[places[k]] = own));
    return some && all;
  });
}

export const placeOf = ({ dim }: Mesh, centres: Float64Array, k: number): string =>
  Array.from(centres.subarray(dim * k).slice(0, dim), (x) => Number(x.toPrecision(3))).join(', ');

/** A ratio of radii below this is the map's own error. */
const GRAZING = 1e-6;

/** The weight 1/r is enclosed as a multiple of the straight simplex's, and beside a tangent to the axis it is none. */
function grazingOf({ mesh, formulas, density }: Equation): string | undefined {
  if (!density) return undefined;
  const k = mesh.cellMeasures.findIndex(
    (_, cell) => (formulas?.bending?.bendOf(cell)?.warp().radii()[0] ?? 1) < GRAZING,
  );
  if (!anywhere(mesh, k >= 0)) return undefined;
  const near = mesh.part ? '' : `near (${placeOf(mesh, mesh.cellCentroids, k)}), `;
  return `${near}a curved wall grazes the axis`;
}

/** What a sliver holds may differ by this factor from all that the simplices around it hold. */
const AKIN = 4;

/**
 * A sliver of the material next door is only a misfit of their interface. One of another material is
 * a layer that the mesh has lost, and its simplex may then have any of the values.
 */
function withLostLayers(
  { dim, cellVertices, vertexCount }: Mesh,
  all: Enclosures,
): (Enclosure | undefined)[] {
  if (!all.some((own) => own?.misfit)) return [...all];
  const [lows, highs] = [Infinity, 0].map((start) => new Float64Array(vertexCount).fill(start));
  cellVertices.indices.forEach((v, i) => {
    const { low = Infinity, high = 0 } = all[Math.floor(i / (dim + 1))] ?? {};
    [lows[v], highs[v]] = [Math.min(lows[v], low), Math.max(highs[v], high)];
  });
  return all.map((own, cell) => {
    if (!own?.misfit) return own;
    const { low, high } = own.misfit;
    const corners = [...cellVertices.indices.subarray((dim + 1) * cell, (dim + 1) * (cell + 1))];
    if (corners.some((v) => AKIN * low >= lows[v]) && corners.some((v) => high <= AKIN * highs[v]))
      return own;
    const terms = Array<number>(32).fill(Infinity);
    return { key: own.key, low, high, terms, spread: low > 0 ? high / low : Infinity };
  });
}

/** Moving a face moves its vertices, and so distorts every simplex that has one of them. */
function misfitsOf(
  { mesh, formulas }: Equation,
  conductivity: Enclosures = [],
): Float64Array | undefined {
  if (!formulas?.misfits.size && !conductivity.some((own) => own?.misfit)) return undefined;
  const { indices } = mesh.cellVertices;
  const n = mesh.dim + 1;
  const depths = new Float64Array(mesh.vertexCount);
  indices.forEach((v, i) => {
    const cell = Math.floor(i / n);
    const ofRegions = formulas?.misfits.get(formulas.cells?.[cell] ?? cell) ?? 0;
    depths[v] = Math.max(depths[v], ofRegions, conductivity[cell]?.misfit?.depth ?? 0);
  });
  return mesh.cellMeasures.map((_, cell) =>
    indices.subarray(n * cell, n * (cell + 1)).reduce((most, v) => Math.max(most, depths[v]), 0),
  );
}

/** The share of a simplex that lies within a depth of its faces, at most. */
export function sliverShare(
  { dim, cellFaces, faceMeasures, cellMeasures }: Mesh,
  cell: number,
  depth = 0,
): number {
  if (depth === 0) return 0;
  const faces = cellFaces.indices.subarray((dim + 1) * cell, (dim + 1) * (cell + 1));
  return Math.min(
    1,
    (depth * faces.reduce((sum, face) => sum + faceMeasures[face], 0)) / cellMeasures[cell],
  );
}
