import type { Equation, Field } from '@seqls/problem';

// In an axisymmetric equation κ, and so the flux, hold the density 2πr.

/** A point nearer to the axis than this share of its simplex is moved out that far, to avoid 0/0. */
const NEAREST = 1e-6;

/**
 * The physical flux, from one on simplices that holds the density. The true one vanishes on the
 * axis, so a simplex that touches it drops what its polynomial has there, and the quotient is smooth.
 */
export function perUnitArea({ mesh, density }: Equation, flux: Field): Field {
  if (!density) return flux;
  const { vertices, cellVertices, cellCentroids } = mesh;
  const radiusOf = (cell: number): number => cellCentroids[2 * cell];
  const touches = (cell: number): boolean =>
    [0, 1, 2].some(
      (a) => vertices[2 * cellVertices.indices[3 * cell + a]] < NEAREST * radiusOf(cell),
    );
  return {
    components: 2,
    evaluate({ count, coordinates: [x, y], cells }, out) {
      const radii = x.slice(0, count).map((r, p) => Math.max(r, NEAREST * radiusOf(cells[p])));
      const [zeros, densities, ...onAxis] = [0, 1, 2, 3].map(() => new Float64Array(count));
      flux.evaluate({ count, coordinates: [radii, y], cells }, out);
      flux.evaluate({ count, coordinates: [zeros, y], cells }, onAxis);
      density.evaluate({ count, coordinates: [radii, y], cells }, [densities]);
      for (let p = 0; p < count; p++) {
        const dropped = Number(touches(cells[p]));
        for (let c = 0; c < 2; c++) out[c][p] = (out[c][p] - dropped * onAxis[c][p]) / densities[p];
      }
    },
  };
}

/** The density at each cell's centroid, if there is one. */
export function densitiesOf({ mesh, density }: Equation): Float64Array | undefined {
  if (!density) return undefined;
  const { cellCount: count, cellCentroids } = mesh;
  const coordinates = [0, 1].map((c) => cellCentroids.filter((_, i) => i % 2 === c));
  const densities = new Float64Array(count);
  density.evaluate({ count, coordinates, cells: Int32Array.from(densities.keys()) }, [densities]);
  return densities;
}
