import { type Lists, simplices } from '@seqls/mesh';
import { simplexRule } from '@seqls/spaces';
import type { Term } from '../../forms/functional.ts';
import type { PlacementFields } from '../../kernels.generated.ts';
import type { Pipeline } from './pipeline.ts';

/** How a term's quadrature points lie on its sites. */
export interface Placement {
  /** Site i has `density` × the length of list i points. */
  readonly offsets: Lists['offsets'];
  readonly density: number;
  /** The part of the kernel's record that all the term's batches share. */
  readonly fields: Omit<PlacementFields, 'pointSites' | `${string}Cells` | `normal${string}`>;
}

export function placementOf({ mesh, on, rule }: Term, pipeline: Pipeline): Placement {
  const onCells = on === 'cells';
  const shared = (array: Float64Array | Int32Array): number => pipeline.sharedAddressOf(array);
  const geometry = {
    measures: shared(onCells ? mesh.cellMeasures : mesh.faceMeasures),
    faceNormals: onCells ? undefined : shared(mesh.faceNormals),
  };
  if (rule === 'vertices') {
    const { offsets, indices } = mesh.faceVertices;
    const fields = {
      ...geometry,
      corners: 0,
      ruleSize: 0,
      barycentric: undefined,
      shares: undefined,
      offsets: shared(offsets),
      indices: shared(indices),
      points: shared(mesh.vertices),
      faceCentroids: shared(mesh.faceCentroids),
    };
    return { offsets, density: 1, fields };
  }
  const cut = simplices(mesh);
  const { offsets, indices } = onCells ? cut.cells : cut.faces;
  const corners = onCells ? mesh.dim + 1 : mesh.dim;
  const { points, weights } = simplexRule(corners - 1, rule);
  const fields = {
    ...geometry,
    corners,
    ruleSize: weights.length,
    barycentric: shared(points),
    shares: shared(weights),
    offsets: shared(offsets),
    indices: shared(indices),
    points: shared(cut.points),
    faceCentroids: undefined,
  };
  return { offsets, density: weights.length / corners, fields };
}
