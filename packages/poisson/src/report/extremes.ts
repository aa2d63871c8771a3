import { simplices } from '@seqls/mesh';
import { evaluator, lattice, type Piecewise } from '@seqls/spaces';

/** Gives the least and the greatest value of a function's first polynomial on some cells. */
export function extremesOf(
  field: Piecewise,
): (cells: Int32Array) => { minimum: number; maximum: number } {
  const swings = swingsOf(field);
  const [least, greatest] = [-1, 1].map((sign) => searchFor(field, swings, sign));
  return (cells) => ({ minimum: -least(cells), maximum: greatest(cells) });
}

/** For each cell, a bound on how far the polynomial strays from its value at the centroid. */
function swingsOf({ mesh, basis, frames, coefficients }: Piecewise): Float64Array {
  const { dim, vertices, cellCentroids, cellVertices } = mesh;
  const { recurrence, size } = basis;
  const swings = new Float64Array(mesh.cellCount);
  const reach = new Float64Array(dim);
  const bounds = new Float64Array(recurrence.length / 2).fill(1);
  for (let cell = 0; cell < swings.length; cell++) {
    for (let a = 0; a < dim; a++) {
      let most = 0;
      for (let k = cellVertices.offsets[cell]; k < cellVertices.offsets[cell + 1]; k++) {
        let xi = 0;
        for (let c = 0, at = dim * cellVertices.indices[k]; c < dim; c++) {
          xi +=
            frames[(cell * dim + a) * dim + c] * (vertices[at + c] - cellCentroids[dim * cell + c]);
        }
        most = Math.max(most, Math.abs(xi));
      }
      reach[a] = most;
    }
    for (let i = 1; i < bounds.length; i++) {
      bounds[i] = bounds[recurrence[2 * i]] * reach[recurrence[2 * i + 1]];
      swings[cell] += bounds[i] * Math.abs(coefficients[cell * size + i]);
    }
  }
  return swings;
}

/** How many of the best lattice points are climbed from. */
const CLIMBS = 8;

/** Looks at a lattice on each cell whose bound could beat the best so far, and then climbs. */
function searchFor(
  field: Piecewise,
  swings: Float64Array,
  sign: number,
): (cells: Int32Array) => number {
  const { mesh, basis, coefficients } = field;
  const { dim } = mesh;
  const { points, cells: tiling } = simplices(mesh);
  const evaluate = evaluator(field);
  const [point, jet] = [new Float64Array(dim), new Float64Array(1 + dim)];
  const steps = Math.max(1, basis.degree);
  const nodes = lattice(dim, steps).map((node) => node.map((n) => n / steps));

  function valueAt(cell: number, simplex: number, weights: readonly number[]): number {
    for (let c = 0; c < dim; c++) {
      point[c] = 0;
      for (let a = 0; a <= dim; a++)
        point[c] += weights[a] * points[dim * tiling.indices[simplex + a] + c];
    }
    evaluate(cell, point, jet);
    return sign * jet[0];
  }

  function search(cell: number, best: Candidate[]): void {
    for (
      let simplex = tiling.offsets[cell];
      simplex < tiling.offsets[cell + 1];
      simplex += dim + 1
    ) {
      const values = nodes.map((weights) => valueAt(cell, simplex, weights));
      const value = Math.max(...values);
      if (best.length === CLIMBS && value <= best[CLIMBS - 1].value) continue;
      best.push({ cell, simplex, weights: nodes[values.indexOf(value)], value });
      best.sort((a, b) => b.value - a.value).splice(CLIMBS);
    }
  }

  /** A pattern search that moves weight from one corner to another. */
  function climb({ cell, simplex, weights: start, value }: Candidate): number {
    const weights = [...start];
    for (let step = 0.5 / steps, sweeps = 0; step > 1e-7;) {
      const before = value;
      for (let move = 0; move < (dim + 1) ** 2; move++) {
        const [from, to] = [move % (dim + 1), Math.floor(move / (dim + 1))];
        const amount = Math.min(step, weights[from]);
        if (from === to || amount === 0) continue;
        const [giving, taking] = [weights[from], weights[to]];
        [weights[from], weights[to]] = [giving - amount, taking + amount];
        const found = valueAt(cell, simplex, weights);
        if (found > value) value = found;
        else [weights[from], weights[to]] = [giving, taking];
      }
      if (value === before || ++sweeps === 3) [step, sweeps] = [step / 2, 0];
    }
    return value;
  }

  const centre = (cell: number): number => sign * coefficients[cell * basis.size];
  return (cells) => {
    const highest = cells.reduce((a, b) => (centre(b) > centre(a) ? b : a));
    const best: Candidate[] = [];
    search(highest, best);
    for (const cell of cells) {
      const beats = centre(cell) + swings[cell] > best[0].value + 1e-12 * Math.abs(best[0].value);
      if (beats && cell !== highest) search(cell, best);
    }
    return Math.max(...best.map(climb));
  };
}

/** A point of one of a cell's simplices, by its barycentric coordinates. */
interface Candidate {
  readonly cell: number;
  readonly simplex: number;
  readonly weights: readonly number[];
  readonly value: number;
}
