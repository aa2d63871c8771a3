import { anywhere, cellCountOf } from '@seqls/mesh/parts';
import { type DatumName, type Equation, hasFormula } from '@seqls/problem';

/** On a mesh that is n simplices across, a rule gains this many degrees over n, up to a limit: in 2D and in 3D. */
const [GAIN, MOST] = [
  [256, 48],
  [16, 12],
];

const isEnclosed = (equation: Equation, name: DatumName): boolean =>
  !(equation.capacity ?? equation.nonlinear) && hasFormula(equation, name);

/**
 * By how much the rule for some data is raised. A bound counts all that a formula may depart from the
 * polynomials that its rule integrates. That is much on large cells, where more points cost little.
 */
export function spareDegrees(equation: Equation, ...names: DatumName[]): number {
  const { mesh } = equation;
  if (!names.some((name) => isEnclosed(equation, name))) return 0;
  const across = cellCountOf(mesh) ** (1 / mesh.dim);
  return Math.min(MOST[mesh.dim - 2], 2 * Math.floor(GAIN[mesh.dim - 2] / across / 2));
}

/** The area of a curved face is near a polynomial that has up to three degrees more than the usual rule allows. */
const FOR_AREAS = 6;

export function spareOnFaces(equation: Equation): number {
  const { mesh, formulas, robin, contacts } = equation;
  const hasResistors = robin.faces.length > 0 || !!contacts?.faces.length;
  const isCurved = anywhere(mesh, !!formulas?.bending) && anywhere(mesh, hasResistors);
  return Math.max(
    isCurved ? FOR_AREAS : 0,
    spareDegrees(equation, 'dirichlet', 'neumann', 'transfer', 'ambient', 'conductance'),
  );
}

/** That of a curved map's det J, or more. So a uniform source has its exact sum in each simplex. */
const FOR_VOLUMES = 10;

/**
 * It integrates the square of the remainder's leading term, and in 2D that of the next. Samples show
 * only what has half the rule's degree, and the rest is enclosed. Taylor's bound on that is far too
 * high in three variables, so there it starts three degrees above the flux.
 */
export function sourceRuleDegreeOf(equation: Equation, degree: number): number {
  const isFlat = equation.mesh.dim === 2;
  const least = anywhere(equation.mesh, !!equation.formulas?.bending) ? FOR_VOLUMES : 8;
  const usual = Math.max(least, 2 * degree + (isFlat ? 4 : 2)) + spareDegrees(equation, 'source');
  return !isFlat && isEnclosed(equation, 'source') ? Math.max(usual, 2 * (degree + 3)) : usual;
}
