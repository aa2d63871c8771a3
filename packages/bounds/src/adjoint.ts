import { minimizeComplementaryEnergy } from '@seqls/conservative';
import { type Elements, type SolveOptions, unitData } from '@seqls/elements';
import { solveContinuousPressure } from '@seqls/pressure';
import { type Gap, gapBetween } from './gap.ts';

/** The Dirichlet and Robin faces of the simplices, through which u decides what flows. */
export const outletsOf = ({ equation, robinFaces }: Elements): Int32Array =>
  Int32Array.from([...equation.dirichlet.faces, ...robinFaces]);

/**
 * Whether the chosen faces meet other Dirichlet faces. The data "1 here, and 0 there" then has a
 * step, and no solution of finite energy.
 */
export function meetsOtherDirichletFaces(
  { mesh, equation }: Elements,
  chosen: ReadonlySet<number>,
): boolean {
  const { dim, faceVertices } = mesh;
  const marks = new Uint8Array(mesh.vertexCount);
  for (const face of equation.dirichlet.faces) {
    for (let a = 0; a < dim; a++)
      marks[faceVertices.indices[dim * face + a]] |= chosen.has(face) ? 1 : 2;
  }
  return marks.includes(3);
}

/** Solves adjoint problems for sets of outlets. That of the complement of the last one costs nothing. */
export function adjointSolver(
  { flux, pressure }: Gap,
  options: SolveOptions,
): (chosen: ReadonlySet<number>) => Promise<Gap> {
  const { elements } = flux;
  const outlets = outletsOf(elements);
  let last = {
    chosen: new Set() as ReadonlySet<number>,
    coefficients: new Float64Array(flux.coefficients.length) as Float64Array,
    pressure: {
      ...pressure,
      firstValues: new Float64Array(pressure.firstValues.length) as Float64Array,
      differences: new Float64Array(pressure.differences.length) as Float64Array,
    },
  };
  const negated = (values: Float64Array): Float64Array => values.map((x) => -x);

  return async (chosen) => {
    const data = unitData(elements, (face) => chosen.has(face));
    if (outlets.every((face) => chosen.has(face) !== last.chosen.has(face))) {
      const { firstValues, differences } = last.pressure;
      return gapBetween(
        { elements, data, coefficients: negated(last.coefficients) },
        {
          ...last.pressure,
          firstValues: firstValues.map((z) => 1 - z),
          differences: negated(differences),
        },
      );
    }
    const tau = await minimizeComplementaryEnergy(elements, data, options);
    const z = await solveContinuousPressure(tau, { ...options, degree: pressure.degree });
    last = { chosen, coefficients: tau.coefficients, pressure: z };
    return gapBetween(tau, z);
  };
}
