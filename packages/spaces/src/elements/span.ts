import type { CellShape } from '@seqls/mesh';
import { monomials } from '../basis.ts';
import { ENTITY_KINDS, entitiesOf } from '../entities.ts';
import { localPoint } from '../frames.ts';
import { dot, leastSquares } from '../least-squares.ts';
import type { CellBases } from '../space.ts';
import { barycentric } from './cells.ts';
import { type CellPoint, refusal, type SpanElement } from './element.ts';
import { type Sample, samplesOf } from './functionals.ts';
import type { Placement } from './local.ts';
import { expansion, normalized } from './polynomials.ts';

/** Finds the dual basis: for each degree of freedom, the function on which it alone is 1. */
export function placeSpan({ mesh, basis, frames }: CellBases, element: SpanElement): Placement {
  const kinds = ENTITY_KINDS.filter((kind) => element.unknowns.some(({ on }) => on === kind));
  const unknowns = kinds.map((kind) => element.unknowns.filter(({ on }) => on === kind));
  const expand = expansion(element, basis);
  const powers = new Float64Array(basis.size);
  const spans = new Map<CellShape, Float64Array[]>();

  function spanOn(shape: CellShape): Float64Array[] {
    const values = (xi: number[]): readonly number[] => {
      if (element.span) return element.span(cellPoint(element, shape, xi));
      monomials(basis, xi, powers);
      return [...powers];
    };
    const span = spans.get(shape) ?? expand('`span`', values).map(normalized);
    spans.set(shape, span);
    return span;
  }

  /** A functional's value on each monomial, divided by its `size`. */
  function onMonomials(cell: number, samples: Sample[]): { row: Float64Array; size: number } {
    const size = samples.reduce((sum, { weight }) => sum + Math.abs(weight), 0) || 1;
    const row = new Float64Array(basis.size);
    for (const { point, weight } of samples) {
      monomials(basis, localPoint(mesh, frames, cell, point), powers);
      for (let i = 0; i < row.length; i++) row[i] += (weight / size) * powers[i];
    }
    return { row, size };
  }

  return {
    kinds,
    on(cell, shape) {
      const span = spanOn(shape);
      const entities = kinds.map((kind) => entitiesOf(mesh, kind, cell));
      const functionals = entities.flatMap((list, k) =>
        list.flatMap((entity) =>
          unknowns[k].map((each) => onMonomials(cell, samplesOf(mesh, element, each, entity))),
        ),
      );
      const n = functionals.length;
      if (n !== span.length || n === 0) {
        throw refusal(
          element,
          `a ${shape} has ${n} unknowns for a span of ${span.length} polynomials`,
        );
      }
      const duals = leastSquares(
        span.map((p) => new Float64Array(n).map((_, i) => dot(functionals[i].row, p))),
        functionals.map(({ size }, i) => new Float64Array(n).fill(1 / size, i, i + 1)),
      );
      if (typeof duals === 'number') {
        throw refusal(
          element,
          `the unknowns of cell ${cell}, a ${shape}, do not determine the span: they cannot tell ` +
            `its polynomial ${duals + 1} from a combination of those before it`,
        );
      }
      return {
        functions: duals.map((dual) =>
          powers.map((_, i) => span.reduce((sum, p, j) => sum + dual[j] * p[i], 0)),
        ),
        counts: entities.map((list, k) => list.map(() => unknowns[k].length)),
      };
    },
  };
}

const cellPoint = (element: SpanElement, shape: CellShape, local: number[]): CellPoint => ({
  shape,
  local,
  get barycentric() {
    if (shape === 'triangle' || shape === 'tetrahedron') return barycentric(local);
    throw refusal(element, `the span asks for barycentric coordinates, but a ${shape} has none`);
  },
});
