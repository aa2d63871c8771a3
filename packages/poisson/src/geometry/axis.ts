import { denseQR } from 'csparse-ts';
import { dot, given, integral, measure, minus, termsOn, times } from '@seqls/assembly';
import { axisDistances, type Gap } from '@seqls/bounds';
import { fieldOf, fluxPolynomials, resistivityOf } from '@seqls/elements';
import type { Mesh } from '@seqls/mesh';
import type { Equation, Field } from '@seqls/problem';
import { evaluator, type Piecewise, simplexRule } from '@seqls/spaces';

// In an axisymmetric equation κ, and so the flux, hold the density 2πr.

/** A point nearer to the axis than this share of its simplex is moved out that far, to avoid 0/0. */
const NEAREST = 1e-6;

const cornersOf = ({ vertices, cellVertices }: Mesh, cell: number): Float64Array[] =>
  Array.from(cellVertices.indices.subarray(3 * cell, 3 * cell + 3), (v) =>
    vertices.subarray(2 * v, 2 * v + 2),
  );

/** The triangles that touch the axis. */
function axisCells({ mesh, density }: Equation): Int32Array {
  const touches = (cell: number): boolean =>
    cornersOf(mesh, cell).some(([r]) => r < NEAREST * mesh.cellCentroids[2 * cell]);
  return density ? Int32Array.from(mesh.cellMeasures.keys()).filter(touches) : new Int32Array();
}

/**
 * The true flux vanishes on the axis, and a Raviart-Thomas field only nearly does, so its quotient
 * by the density has a pole. On each triangle there, this takes the multiple of r that is nearest in
 * energy: r·q, where the polynomial q minimises ∫(rq − σ)²/r.
 */
export function vanishingOnAxis(equation: Equation, flux: Piecewise): Piecewise {
  const cells = axisCells(equation);
  if (cells.length === 0) return flux;
  const { mesh, basis } = flux;
  const terms = basis.size / 2;
  const lower = terms - basis.degree - 1;
  const { points, weights } = simplexRule(2, 2 * basis.degree + 1);
  const coefficients = flux.coefficients.slice();
  const valueAt = evaluator({ ...flux, coefficients });
  const jet = new Float64Array(3);
  for (const cell of cells) {
    const corners = cornersOf(mesh, cell);
    const places = Array.from(weights, (_, q) =>
      [0, 1].map((c) => corners.reduce((x, corner, a) => x + points[3 * q + a] * corner[c], 0)),
    );
    // Each monomial in turn, by rows, and weighted. Those of lower degree come first.
    const own = coefficients.subarray(basis.size * cell, basis.size * (cell + 1));
    const monomials = places.map(() => new Float64Array(terms));
    for (let j = 0; j < terms; j++) {
      own.fill(0)[j] = 1;
      places.forEach((place, q) => {
        valueAt(cell, place, jet);
        monomials[q][j] = jet[0] * Math.sqrt(weights[q] / place[0]);
      });
    }
    const multiples = monomials.map((row, q) => row.slice(0, lower).map((m) => m * places[q][0]));
    const [ontoMultiples, ontoMonomials] = [multiples, monomials].map((rows) =>
      denseQR({
        rows: rows.length,
        columns: rows[0].length,
        values: Float64Array.from(rows.flatMap((row) => [...row])),
      }),
    );
    for (let c = 0; c < 2; c++) {
      const component = flux.coefficients.subarray(basis.size * cell + terms * c);
      const q = ontoMultiples.solve(product(monomials, component));
      own.set(ontoMonomials.solve(product(multiples, q)), terms * c);
    }
  }
  return { ...flux, coefficients };
}

const product = (rows: readonly Float64Array[], x: Float64Array): number[] =>
  rows.map((row) => row.reduce((sum, entry, j) => sum + entry * x[j], 0));

/** On each triangle, a bound on the squared energy norm of what `vanishingOnAxis` has changed. */
export async function axisDefects(gap: Gap, changed: Piecewise): Promise<Float64Array> {
  const { equation } = gap.flux.elements;
  const change = minus(given(fieldOf(changed)), given(fieldOf(fluxPolynomials(gap.flux))));
  const energy = dot(change, times(given(resistivityOf(equation.conductivity)), change));
  const rule = 2 * changed.basis.degree + 2;
  const [energies] = await measure(
    termsOn(equation.mesh).onSomeCells(axisCells(equation), rule, integral(energy)),
  );
  const squares = energies.map((square) => Math.max(square, 0));
  return axisDistances(gap, squares, rule);
}

/** The physical flux, from one on simplices that holds the density and vanishes on the axis. */
export function perUnitArea({ mesh, density }: Equation, flux: Field): Field {
  if (!density) return flux;
  return {
    components: 2,
    evaluate({ count, coordinates: [x, y], cells }, out) {
      const radii = x
        .slice(0, count)
        .map((r, p) => Math.max(r, NEAREST * mesh.cellCentroids[2 * cells[p]]));
      const at = { count, coordinates: [radii, y], cells };
      const densities = new Float64Array(count);
      flux.evaluate(at, out);
      density.evaluate(at, [densities]);
      for (const column of out) densities.forEach((own, p) => (column[p] /= own));
    },
  };
}

/** The density at each cell's centroid, if there is one. */
export function densitiesOf({ mesh, density }: Equation): Float64Array | undefined {
  if (!density) return undefined;
  const { cellCount: count, cellCentroids } = mesh;
  const coordinates = [0, 1].map((c) => cellCentroids.filter((_, i) => i % 2 === c));
  const densities = new Float64Array(count);
  density.evaluate({ count, coordinates, cells: Int32Array.from(densities.keys()) }, [densities]);
  return densities;
}
