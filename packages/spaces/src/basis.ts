/**
 * Monomials in a cell's own coordinates ξ, by rising degree: 1, ξ₀, ξ₁, ξ₀², ξ₀ξ₁, ξ₁², …
 * An irrotational field is held as its potential, so one kind of basis serves every space.
 */
export interface Basis {
  readonly dim: number;
  /** The highest degree of the monomials. */
  readonly degree: number;
  /** The index of the first monomial: 1 for a potential, whose constant does not matter. */
  readonly first: 0 | 1;
  /** How many polynomials a function consists of. Their coefficients follow one another. */
  readonly polynomials: number;
  /** The number of coefficients on a cell. */
  readonly size: number;
  /** Monomial i > 0 is monomial `recurrence[2i]` times ξ along axis `recurrence[2i + 1]`. */
  readonly recurrence: Int32Array;
}

/** The polynomials up to a degree, or several independent copies of them. */
export function scalarBasis(dim: number, degree: number, polynomials = 1): Basis {
  const recurrence = [0, 0];
  const degrees = [0];
  // Multiplying only along axes up to a monomial's last one makes each monomial once.
  for (let n = 1; n <= degree; n++) {
    for (let axis = 0; axis < dim; axis++) {
      degrees.forEach((below, parent) => {
        if (below !== n - 1 || (parent > 0 && recurrence[2 * parent + 1] < axis)) return;
        recurrence.push(parent, axis);
        degrees.push(n);
      });
    }
  }
  const size = polynomials * degrees.length;
  return { dim, degree, first: 0, polynomials, size, recurrence: Int32Array.from(recurrence) };
}

/** The irrotational vector fields of degree m: gradients of the monomials of degree 1 to m + 1. */
export function irrotationalBasis(dim: number, degree: number): Basis {
  const potentials = scalarBasis(dim, degree + 1);
  return { ...potentials, first: 1, size: potentials.size - 1 };
}

/** Every monomial at ξ, the constant included. */
export function monomials({ recurrence }: Basis, xi: ArrayLike<number>, out: Float64Array): void {
  out[0] = 1;
  for (let i = 1; 2 * i < recurrence.length; i++) {
    out[i] = out[recurrence[2 * i]] * xi[recurrence[2 * i + 1]];
  }
}
