import {
  bySite,
  type Expression,
  type Functional,
  given,
  gradient,
  jump,
  minus,
  plus,
  type Residual,
  type Scales,
  squared,
  termsOn,
  times,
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
  /** Boundary faces on which u is a given polynomial plus a level, in place of any Dirichlet value. */
  readonly trace?: {
    readonly faces: Int32Array;
    readonly potential: Piecewise;
    level(face: number): number;
  };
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
  const onFace = (face: number): number => scales.lowConductivity(face) / scales.faceLength(face);
  const traced = new Set(trace?.faces);
  const fixed = equation.dirichlet.faces.filter((face) => !traced.has(face));
  const rule = degree + Math.max(degree, potential.basis.degree);
  return [
    onCells(rule - 2, energy(scales, minus(gradient(v), gradient(phi)))),
    ...(space.continuous ? [] : [onInteriorFaces(2 * degree, squared(jump(v), onFace))]),
    onBoundary(fixed, rule + 1, squared(minus(v, given(equation.dirichlet.value)), onFace)),
    ...(trace
      ? [
          onBoundary(
            trace.faces,
            rule,
            squared(minus(v, plus(value(trace.potential), bySite(trace.level))), onFace),
          ),
        ]
      : []),
  ];
}

/** ∫ e·κe, with κ taken at the cell's centroid. A tensor enters as |Lᵀe|², where κ = L Lᵀ. */
function energy({ conductivity, tensors }: Scales, e: Expression): Residual {
  if (!tensors) return squared(e, (cell) => conductivity[cell]);
  const dim = Math.sqrt(tensors.length);
  const upper = tensors.map(() => new Float64Array(conductivity.length));
  for (let i = 0; i < dim; i++) {
    for (let j = i; j < dim; j++) {
      upper[i * dim + j] = tensors[i * dim + j].map((entry, cell) => {
        let rest = entry;
        for (let k = 0; k < i; k++) rest -= upper[k * dim + i][cell] * upper[k * dim + j][cell];
        return i === j ? Math.sqrt(rest) : rest / upper[i * dim + i][cell];
      });
    }
  }
  return squared(times((at) => upper.flatMap((entries) => bySite((cell) => entries[cell])(at)), e));
}
