import { type Lists, simplices } from '@seqls/mesh';
import { simplexRule } from '@seqls/spaces';
import type { Term } from './functional.ts';
import type { Pipeline } from './pipeline.ts';

/** How a term's quadrature points lie on its sites. */
export interface Placement {
  /** Site i has `density` × the length of list i points. */
  readonly offsets: Lists['offsets'];
  readonly density: number;
  /** The first words of the record in kernels/points.ts. */
  readonly words: readonly number[];
}

export function placementOf({ mesh, on, rule }: Term, pipeline: Pipeline): Placement {
  const onCells = on === 'cells';
  const lasting = (array: Float64Array | Int32Array): number => pipeline.lastingAddressOf(array);
  const measures = lasting(onCells ? mesh.cellMeasures : mesh.faceMeasures);
  const normals = onCells ? 0 : lasting(mesh.faceNormals);
  if (rule === 'vertices') {
    const { offsets, indices } = mesh.faceVertices;
    const lists = [offsets, indices, mesh.vertices].map(lasting);
    const words = [0, 0, 0, 0, ...lists, measures, normals, lasting(mesh.faceCentroids)];
    return { offsets, density: 1, words };
  }
  const cut = simplices(mesh);
  const { offsets, indices } = onCells ? cut.cells : cut.faces;
  const corners = onCells ? mesh.dim + 1 : mesh.dim;
  const { points, weights } = simplexRule(corners - 1, rule);
  const arrays = [points, weights, offsets, indices, cut.points].map(lasting);
  const words = [corners, weights.length, ...arrays, measures, normals, 0];
  return { offsets, density: weights.length / corners, words };
}
