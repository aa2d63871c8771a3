import type { Field } from '@seqls/problem';
import { evaluator, type Piecewise } from '@seqls/spaces';
import { type Flux, fluxPolynomials } from './flux.ts';

/** A function's polynomials as the components of a field. */
export function fieldOf(polynomials: Piecewise, components = polynomials.basis.polynomials): Field {
  const { dim } = polynomials.mesh;
  const evaluators = Array.from({ length: components }, (_, c) => evaluator(polynomials, c));
  const [point, jet] = [new Float64Array(dim), new Float64Array(1 + dim)];
  return {
    components,
    evaluate({ count, coordinates, cells }, out) {
      for (let p = 0; p < count; p++) {
        for (let c = 0; c < dim; c++) point[c] = coordinates[c][p];
        for (let c = 0; c < components; c++) {
          evaluators[c](cells[p], point, jet);
          out[c][p] = jet[0];
        }
      }
    },
  };
}

/** κ⁻¹, with as many components as κ. */
export function resistivityOf(conductivity: Field): Field {
  const { components } = conductivity;
  const n = Math.sqrt(components);
  /** Gauss-Jordan steps in place, which a definite matrix takes in any order. */
  function invert(out: readonly Float64Array[], count: number): readonly Float64Array[] {
    for (let p = 0; p < count; p++) {
      for (let k = 0; k < n; k++) {
        const pivot = out[n * k + k][p];
        out[n * k + k][p] = 1;
        for (let j = 0; j < n; j++) out[n * k + j][p] /= pivot;
        for (let i = 0; i < n; i++) {
          if (i === k) continue;
          const factor = out[n * i + k][p];
          out[n * i + k][p] = 0;
          for (let j = 0; j < n; j++) out[n * i + j][p] -= factor * out[n * k + j][p];
        }
      }
    }
    return out;
  }
  const constant = conductivity.constant?.map((entry) => Float64Array.of(entry));
  return {
    components,
    constant: constant && invert(constant, 1).map(([entry]) => entry),
    evaluate(at, out) {
      conductivity.evaluate(at, out);
      invert(out, at.count);
    },
  };
}

/** A scalar or matrix field times a vector field. */
export function productField(factor: Pick<Field, 'components' | 'evaluate'>, vector: Field): Field {
  const dim = vector.components;
  return {
    components: dim,
    evaluate(at, out) {
      const [k, v] = [factor, vector].map((field) => {
        const columns = Array.from({ length: field.components }, () => new Float64Array(at.count));
        field.evaluate(at, columns);
        return columns;
      });
      for (let a = 0; a < dim; a++) {
        for (let p = 0; p < at.count; p++) {
          let sum = k.length === 1 ? k[0][p] * v[a][p] : 0;
          for (let b = 0; k.length > 1 && b < dim; b++) sum += k[dim * a + b][p] * v[b][p];
          out[a][p] = sum;
        }
      }
    },
  };
}

/** κ⁻¹σ on the flux's simplices, which stands for ∇u. */
export function gradientField(flux: Flux): Field {
  return productField(
    resistivityOf(flux.elements.equation.conductivity),
    fieldOf(fluxPolynomials(flux)),
  );
}
