// A `power` is spread over the real measure, so its density changes as that measure does.
import { faceIntegrals } from '@seqls/elements';
import { cellTotal } from '@seqls/mesh/parts';
import { measuresOf } from '@seqls/problem';
import type { Gap } from '../gap.ts';
import type { Surplus } from './surplus.ts';

/** A load whose sum is given. */
export interface Total {
  /** The simplex of each of its sites, and for a boundary's the faces. */
  readonly cells: Int32Array;
  readonly faces?: Int32Array;
  /** What flows in at each. */
  readonly flows: Float64Array;
}

export function totalsOf({ flux: { elements, data } }: Gap): Total[] {
  const { mesh, equation, fluxBasis, neumannFaces } = elements;
  const { formulas } = equation;
  if (!data.sampled || !formulas) return [];
  const isTotal = (key = ''): boolean => /(^|\.)power$/.test(key);
  const { source, neumann } = formulas.data;

  const ofRegions = source?.keys.flatMap((key, part) => {
    if (!isTotal(key)) return [];
    const cells = Int32Array.from(mesh.cellMeasures.keys()).filter(
      (cell) => source.parts[formulas.cells?.[cell] ?? cell] === part,
    );
    const flowIn = (cell: number): number =>
      data.moments[fluxBasis.cellMoments * cell] + (data.reacting?.absorbed[cell] ?? 0);
    return { cells, flows: Float64Array.from(cells, flowIn) };
  });
  const ofBoundaries = neumann?.keys.flatMap((key, part) => {
    if (!isTotal(key)) return [];
    const isOwn = (face: number) => neumann.parts[formulas.faces?.[face] ?? face] === part;
    const faces = neumannFaces.filter(isOwn);
    const flows = faceIntegrals(elements, neumannFaces, (i) => data.neumann[i]);
    return {
      cells: faces.map((face) => mesh.faceCells[2 * face]),
      faces,
      flows: flows.filter((_, k) => isOwn(neumannFaces[k])),
    };
  });
  return [...(ofRegions ?? []), ...(ofBoundaries ?? [])];
}

/**
 * Adds what it takes to restore a total, whose sites have gained or lost at most so much. Gives the
 * share by which its density changes.
 */
export function restore(gap: Gap, total: Total, changes: Float64Array, surplus: Surplus): number {
  const { mesh, equation } = gap.flux.elements;
  const { cells, faces, flows } = total;
  const [whole, change] = [flows, changes].map((own) => cellTotal(mesh, own.map(Math.abs), cells));
  if (change === 0) return 0;
  const share = change / Math.max(0, whole - change);
  measuresOf(equation, faces ? 'faces' : 'cells', faces ?? cells).forEach(({ low, high }, k) => {
    const measure = faces ? mesh.faceMeasures[faces[k]] : mesh.cellMeasures[cells[k]];
    const mean = (share * (Math.abs(flows[k]) + Math.abs(changes[k]))) / measure;
    // A density that is concave, as the radius is, has a mean of at least a third of its peak.
    const peak = mean * (low > 0 ? high / low : 3);
    if (faces) surplus.addOnFace(faces[k], mean, peak);
    else surplus.addInCell(cells[k], mean, peak - mean);
  });
  return share;
}
