import {
  type Elements,
  type EquilibratedFlux,
  excessAt,
  faceIntegrals,
  normalFluxAt,
  type Pressure,
} from '@seqls/elements';

/**
 * A Robin face is one more resistor. The pressure's flux through it is transfer × `excess`, and the
 * flux's is transfer × `drop` + `rest`. All three are given at the faces' samples.
 */
export interface RobinTraces {
  /** v − ambient. */
  readonly excess: Float64Array;
  readonly drop: Float64Array;
  /** It has mean zero on each face, and counts as an error in Neumann data. */
  readonly rest: Float64Array;
  /** For each face, whether its drop differs from the excess only by a constant. */
  readonly byMean: readonly boolean[];
}

/**
 * With no rest, the drop is −σ·n/transfer. Where the transfer is small or vanishes in places, the
 * bound is better if the drop differs from the excess only by a constant. `spreadOn`
 * bounds the ratio of the transfer's values on a face.
 */
export function robinTraces(
  flux: EquilibratedFlux,
  pressure: Pressure,
  spreadOn: (face: number) => number,
): RobinTraces {
  const { elements, data } = flux;
  const { robinFaces, transfers, faceRule } = elements;
  const excess = excessAt(pressure, robinFaces, data.ambient);
  const outflows = normalFluxAt(flux, robinFaces).map((density) => -density);
  const misfits = excess.map((rise, i) => transfers[i] * rise - outflows[i]);
  const integrals = (of: (sample: number, k: number) => number): Float64Array =>
    faceIntegrals(elements, robinFaces, of);

  const conductances = integrals((i) => transfers[i]);
  const shifts = integrals((i) => misfits[i]).map((total, k) => total / conductances[k]);
  const pointwise = integrals((i) =>
    transfers[i] > 0 ? misfits[i] ** 2 / transfers[i] : Infinity,
  );
  const rests = integrals((i, k) => (misfits[i] - transfers[i] * shifts[k]) ** 2);
  const byMean = Array.from(robinFaces, (face, k) => {
    const cost = conductances[k] * shifts[k] ** 2 + traceConstant(elements, face) ** 2 * rests[k];
    return spreadOn(face) === Infinity || cost < spreadOn(face) * pointwise[k];
  });

  const faceOf = (sample: number): number => Math.floor(sample / faceRule.weights.length);
  const drop = excess.map((rise, i) =>
    byMean[faceOf(i)] ? rise - shifts[faceOf(i)] : outflows[i] / transfers[i],
  );
  const rest = outflows.map((density, i) =>
    byMean[faceOf(i)] ? density - transfers[i] * drop[i] : 0,
  );
  return { excess, drop, rest, byMean };
}

/**
 * The C with ‖w − its mean‖ ≤ C ‖√κ∇w‖, the first over a face and the second over a
 * simplex of it. It follows from the divergence theorem for (x − opposite corner) w², and Poincaré's 1/π.
 */
export function traceConstant(
  { mesh, diameters }: Elements,
  face: number,
  cell = mesh.faceCells[2 * face],
): number {
  const factor = 1 / Math.PI ** 2 + 2 / (mesh.dim * Math.PI);
  return diameters[cell] * Math.sqrt((factor * mesh.faceMeasures[face]) / mesh.cellMeasures[cell]);
}
