import {
  type Expression,
  given,
  integral,
  measureSites,
  sum,
  termsOn,
  times,
} from '@seqls/assembly';
import { type CurvedMesh, type Images, isPulled } from '@seqls/curved';
import type { Equation, Field } from '@seqls/problem';
import { metricField } from './carried.ts';

type Weighting = (expression: Expression) => Expression;

/** Factors with which a squared norm on the straight mesh is that on the true domain. */
export interface Metric {
  /** On cells: for a function, its gradient, a flux, and a source or a divergence. */
  readonly value: Weighting;
  readonly gradient: Weighting;
  readonly flux: Weighting;
  readonly density: Weighting;
}

export function metricOf(equation: Equation): Metric {
  const same: Weighting = (expression) => expression;
  if (!isPulled(equation)) return { value: same, gradient: same, flux: same, density: same };
  const { curved, mesh } = equation;
  const { dim } = mesh;
  const weighting = (components: number, valueOf: (at: Images, c: number, p: number) => number) => {
    const factor = given(metricField(curved, mesh, components, valueOf));
    return (expression: Expression) => times(factor, expression);
  };
  const transposed = (c: number) => dim * (c % dim) + Math.floor(c / dim);
  return {
    value: weighting(1, ({ volumes }, _, p) => Math.sqrt(volumes[p])),
    gradient: weighting(
      dim * dim,
      (at, c, p) => at.inverses[transposed(c)][p] * Math.sqrt(at.volumes[p]),
    ),
    flux: weighting(dim * dim, (at, c, p) => at.jacobians[c][p] / Math.sqrt(at.volumes[p])),
    density: weighting(1, ({ volumes }, _, p) => 1 / Math.sqrt(volumes[p])),
  };
}

/** The terms of det J beyond this degree are smaller than the error of any field. */
const VOLUME_DEGREE = 4;

const volumesOf = (curved: CurvedMesh): Expression =>
  given(metricField(curved, curved.submesh.mesh, 1, ({ volumes }, _, p) => volumes[p]));

/** The integral over the true domain of a scalar of some degree on each simplex of the submesh. */
export async function trueIntegral(
  curved: CurvedMesh,
  field: Field,
  degree: number,
): Promise<number> {
  const { mesh } = curved.submesh;
  const { onSomeCells } = termsOn(mesh);
  const isCurved = new Set(curved.simplices);
  const others = Int32Array.from(mesh.cellMeasures.keys()).filter((k) => !isCurved.has(k));
  const [bent] = await measureSites(
    onSomeCells(
      curved.simplices,
      degree + VOLUME_DEGREE,
      integral(times(volumesOf(curved), given(field))),
    ),
  );
  const [straight] = await measureSites(onSomeCells(others, degree, integral(given(field))));
  return sum(bent) + sum(straight);
}
