import { type TwoPointData, addInflows, type Network } from '@seqls/estimate';
import {
  type Constraints,
  type FaceForm,
  formInUnknowns,
  functionOf,
  type Numbering,
} from '@seqls/assembly';
import type { Freedoms } from './freedoms.ts';

/** A potential's rise and its flux's flow on each face, as forms in the cells' coefficients. */
export interface FaceForms {
  readonly differences: FaceForm;
  readonly flows: FaceForm;
}

export interface FluxConstraints extends Constraints {
  /** What the constraints must equal, given ∫flux·n on the Robin faces. */
  values(robinFlows: Float64Array): Float64Array;
}

/**
 * One exact condition for each freedom, each spread over the domain by the network, so that it
 * weighs the flux everywhere and not along one path.
 *
 * A unit step across a cut drives a conservative flow. Weighted by that flow, the potential's differences
 * must sum to zero. A unit source on leaking cells raises the levels. Weighted by those levels, the
 * cells' imbalances must sum to zero. The network's only outlets are the Dirichlet faces.
 */
export function fluxConstraints(
  { cuts, leaks }: Freedoms,
  numbering: Numbering,
  twoPoint: TwoPointData,
  net: Network,
  forms: FaceForms,
): FluxConstraints {
  const { mesh, basis } = numbering.space;
  const { conductances } = net;
  const noCells = (): Float64Array => new Float64Array(mesh.cellCount);

  /** The conservative flows that steps on the faces drive. The map is symmetric. */
  function driven(steps: Float64Array): Float64Array {
    const flows = steps.map((step, face) => step * conductances[face]);
    return net.addFlows(net.levels(addInflows(mesh, flows, noCells())), flows);
  }

  function misfits(coefficients: Float64Array, robinFlows?: Float64Array): Float64Array {
    const options = { offsets: robinFlows !== undefined };
    const result = new Float64Array(cuts.length + leaks.length);
    if (cuts.length > 0) {
      const flows = driven(forms.differences.apply(coefficients, options));
      cuts.forEach((cut, i) => cut.forEach((step, face) => (result[i] += step * flows[face])));
    }
    if (leaks.length > 0) {
      const flows = forms.flows.apply(coefficients, options);
      for (const face of twoPoint.robinFaces) flows[face] = robinFlows?.[face] ?? 0;
      if (robinFlows) twoPoint.prescribed.forEach((flow, face) => (flows[face] += flow));
      const levels = net.levels(
        addInflows(mesh, flows, robinFlows ? twoPoint.sources.slice() : noCells()),
      );
      leaks.forEach((cells, i) =>
        cells.forEach((cell) => (result[cuts.length + i] += levels[cell])),
      );
    }
    return result;
  }

  const noCoefficients = (): Float64Array => new Float64Array(mesh.cellCount * basis.size);
  return {
    count: cuts.length + leaks.length,
    values: (robinFlows) => misfits(noCoefficients(), robinFlows).map((misfit) => -misfit),
    apply: (x) => misfits(functionOf(numbering, x).coefficients),
    transposed(multipliers) {
      const form = noCoefficients();
      if (multipliers.subarray(0, cuts.length).some((factor) => factor !== 0)) {
        const steps = new Float64Array(mesh.faceCount);
        cuts.forEach((cut, i) =>
          cut.forEach((step, face) => (steps[face] += multipliers[i] * step)),
        );
        forms.differences.addTransposed(driven(steps), form);
      }
      if (multipliers.subarray(cuts.length).some((factor) => factor !== 0)) {
        const sources = noCells();
        leaks.forEach((cells, i) =>
          cells.forEach((cell) => (sources[cell] += multipliers[cuts.length + i])),
        );
        const levels = net.levels(sources);
        const falls = conductances.map((conductance, face) => {
          const [first, second] = [mesh.faceCells[2 * face], mesh.faceCells[2 * face + 1]];
          return conductance > 0 ? levels[first] - (second < 0 ? 0 : levels[second]) : 0;
        });
        forms.flows.addTransposed(falls, form);
      }
      return formInUnknowns(numbering, form);
    },
  };
}
