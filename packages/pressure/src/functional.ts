import {
  bySite,
  type Functional,
  given,
  gradient,
  jump,
  minus,
  plus,
  type Scales,
  squared,
  termsOn,
  value,
} from '@seqls/assembly';
import type { Equation } from '@seqls/problem';
import type { Piecewise, Space } from '@seqls/spaces';

/** What the pressure is computed from. */
export interface PressureData {
  readonly equation: Equation;
  readonly scales: Scales;
  /** A polynomial on each cell whose gradient g approximates ∇u. */
  readonly potential: Piecewise;
  /** Boundary faces on which u is the potential plus a level, in place of any Dirichlet value. */
  readonly trace?: { readonly faces: Int32Array; level(face: number): number };
}

/**
 * J(v) = Σ κ‖∇v − g‖² + Σ κ‖[v]‖²/h + Σ κ‖v − u_D‖²/h, over cells, interior faces and Dirichlet
 * faces. Neumann data needs no term, since g already carries it.
 */
export function pressureFunctional(
  space: Space,
  { equation, scales, potential, trace }: PressureData,
): Functional {
  const { onCells, onInteriorFaces, onBoundary } = termsOn(equation.mesh);
  const { degree } = space.basis;
  const [v, phi] = [value(space), value(potential)];
  const inCell = (cell: number): number => scales.conductivity[cell];
  const onFace = (face: number): number => scales.lowConductivity(face) / scales.faceLength(face);
  const traced = new Set(trace?.faces);
  const fixed = equation.dirichlet.faces.filter((face) => !traced.has(face));
  const rule = degree + Math.max(degree, potential.basis.degree);
  return [
    onCells(rule - 2, squared(minus(gradient(v), gradient(phi)), inCell)),
    ...(space.continuous ? [] : [onInteriorFaces(2 * degree, squared(jump(v), onFace))]),
    onBoundary(fixed, rule + 1, squared(minus(v, given(equation.dirichlet.value)), onFace)),
    ...(trace
      ? [onBoundary(trace.faces, rule, squared(minus(v, plus(phi, bySite(trace.level))), onFace))]
      : []),
  ];
}
