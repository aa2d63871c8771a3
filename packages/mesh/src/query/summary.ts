import type { NamedValues } from '../fields.ts';
import { bounds } from '../geometry/boxes.ts';
import { diameter } from '../geometry/points.ts';
import type { Group, Mesh } from '../mesh.ts';
import { cellCountOf, cellTotal, faceTotal } from '../parts/collective.ts';
import { cellShape, type CellShape } from '../shapes.ts';
import { components } from './components.ts';

/** The `mesh` object of a report. */
export interface MeshSummary {
  readonly dim: 2 | 3;
  readonly cells: number;
  /** The total area or volume. */
  readonly measure: number;
  readonly components: number;
  /** The number of boundary faces under each name. A face in two groups counts in both. */
  readonly boundaries: Readonly<Record<string, number>>;
  /** The number of cells under each name. */
  readonly regions: Readonly<Record<string, number>>;
}

/** A quantity over all cells. */
export interface Spread {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
}

/** What there is to tell a user about a mesh. */
export interface MeshFacts extends MeshSummary {
  readonly vertices: number;
  readonly faces: number;
  readonly boundaryFaces: number;
  /** The number of boundary faces in no group. */
  readonly untaggedFaces: number;
  /** The number of cells of each shape that occurs. */
  readonly shapes: Readonly<Partial<Record<CellShape, number>>>;
  readonly boundingBox: { readonly min: readonly number[]; readonly max: readonly number[] };
  readonly cellDiameter: Spread;
  readonly cellMeasure: Spread;
  /**
   * Measure over surface over diameter, at most 1: relative to a regular simplex for triangles and
   * tetrahedra, and to a square or cube for other cells. It falls to 0 as a cell becomes flat.
   */
  readonly quality: Spread;
  /** The number of interior faces under each name, if the mesh has any. */
  readonly interiorGroups?: Readonly<Record<string, number>>;
  /** The cell arrays, if any, each with the range of its values. */
  readonly cellData?: Readonly<Record<string, { components: number; min: number; max: number }>>;
  /** The highest order of a cell, if any is curved. */
  readonly order?: number;
  readonly notes: readonly string[];
}

/** Compensated, so that a million cells still sum to the last digit. */
function total(values: Float64Array): number {
  let sum = 0;
  let lost = 0;
  for (let k = 0; k < values.length; k++) {
    const term = values[k] - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

function spread(values: Float64Array): Spread {
  const { min, max } = bounds(values, 1);
  return { min: min[0], mean: total(values) / values.length, max: max[0] };
}

/** `fromEntries` defines its keys, where assignment to "__proto__" would be lost. */
function sizes(
  groups: readonly Group[],
  countOf = (members: Int32Array) => members.length,
): Record<string, number> {
  return Object.fromEntries(groups.map(({ name, members }) => [name, countOf(members)]));
}

function rangeOf({ name, components, values }: NamedValues) {
  const { min, max } = bounds(
    values.filter((value) => !Number.isNaN(value)),
    1,
  );
  return [name, { components, min: min[0], max: max[0] }] as const;
}

/** Measure over surface over diameter of the regular shapes. */
const REGULAR = {
  2: { simplex: Math.sqrt(3) / 12, cube: Math.sqrt(2) / 8 },
  3: { simplex: Math.sqrt(6) / 36, cube: Math.sqrt(3) / 18 },
};

function quality(mesh: Mesh, cell: number, size: number): number {
  const { offsets, indices } = mesh.cellFaces;
  let surface = 0;
  for (let k = offsets[cell]; k < offsets[cell + 1]; k++) surface += mesh.faceMeasures[indices[k]];
  const { simplex, cube } = REGULAR[mesh.dim];
  const regular = offsets[cell + 1] - offsets[cell] === mesh.dim + 1 ? simplex : cube;
  return Math.min(1, mesh.cellMeasures[cell] / surface / size / regular);
}

/** The size of a mesh and of its groups. */
export function summarize(mesh: Mesh): MeshSummary {
  return {
    dim: mesh.dim,
    cells: cellCountOf(mesh),
    measure: mesh.part ? cellTotal(mesh, mesh.cellMeasures) : total(mesh.cellMeasures),
    components: components(mesh).count,
    boundaries: sizes(mesh.boundaries, (faces) => faceTotal(mesh, faces, () => 1)),
    regions: sizes(mesh.regions, (cells) => cellCountOf(mesh, cells)),
  };
}

/** The summary of a mesh, with its counts, extent, cell sizes, quality and notes. */
export function describe(mesh: Mesh): MeshFacts {
  const { dim, vertices, cellVertices, cellMeasures, interiorGroups, cellData, higherOrder } = mesh;
  const { offsets, indices } = cellVertices;
  const diameters = cellMeasures.map((_, c) =>
    diameter(vertices, dim, indices, offsets[c], offsets[c + 1]),
  );
  const shapes: Partial<Record<CellShape, number>> = {};
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const shape = cellShape(mesh, cell);
    shapes[shape] = (shapes[shape] ?? 0) + 1;
  }
  const tagged = new Set(mesh.boundaries.flatMap(({ members }) => Array.from(members)));
  return {
    ...summarize(mesh),
    vertices: mesh.vertexCount,
    faces: mesh.faceCount,
    boundaryFaces: mesh.boundaryFaces.length,
    untaggedFaces: mesh.boundaryFaces.length - tagged.size,
    shapes,
    boundingBox: bounds(vertices, dim),
    cellDiameter: spread(diameters),
    cellMeasure: spread(cellMeasures),
    quality: spread(diameters.map((size, cell) => quality(mesh, cell, size))),
    ...(interiorGroups && { interiorGroups: sizes(interiorGroups) }),
    ...(cellData && { cellData: Object.fromEntries(cellData.map(rangeOf)) }),
    ...(higherOrder && {
      order: higherOrder.layouts.reduce((most, { order }) => Math.max(most, order), 1),
    }),
    notes: mesh.notes,
  };
}
