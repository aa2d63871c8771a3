import type { Lists } from '@seqls/mesh';
import { bernstein, bernsteinPoints, interpolator } from '@seqls/spaces';

/** A function on the cells of a mesh, whose greatest value is sought. */
export interface Landscape {
  readonly dim: number;
  readonly degree: number;
  valueAt(cell: number, point: Float64Array): number;
  /** A value that is not exceeded at the points of a cell's lattice. */
  ceiling(cell: number): number;
  /** If it is a polynomial that may peak between those points: a value that is not exceeded there either. */
  roof?(cell: number): number;
  /** The share of a value that is rounding noise. */
  readonly noise: number;
}

/** Cells or faces, with the simplices that tile each. */
export interface Sites {
  readonly members: Int32Array;
  readonly points: Float64Array;
  readonly tiling: Lists;
  readonly corners: number;
  cellOf(site: number): number;
}

export interface Summit {
  readonly value: number;
  readonly cell: number;
  readonly point: readonly number[];
}

/** A point of one of a site's simplices, by its barycentric coordinates. */
interface Candidate {
  readonly cell: number;
  readonly simplex: number;
  readonly weights: readonly number[];
  readonly value: number;
}

/** How many of the best lattice points are climbed from. */
const CLIMBS = 8;

/** The first look takes one site in so many. */
const STRIDE = 127;

/** Looks at a lattice on each site whose ceiling could be among the best, and then climbs. */
export function summitOf(land: Landscape, sites: Sites): Summit | undefined {
  const { members, points, tiling, corners, cellOf } = sites;
  if (members.length === 0) return undefined;
  const point = new Float64Array(land.dim);
  const steps = Math.max(1, land.degree);
  const nodes = bernsteinPoints(bernstein(corners - 1, steps));
  const best: Candidate[] = [];

  function valueAt(cell: number, simplex: number, weights: readonly number[]): number {
    for (let c = 0; c < land.dim; c++) {
      point[c] = 0;
      for (let a = 0; a < corners; a++)
        point[c] += weights[a] * points[land.dim * tiling.indices[simplex + a] + c];
    }
    return land.valueAt(cell, point);
  }

  /** Keeps the best few simplices of those that it is given, by the greatest of their values, or of what those `become`. */
  function search(
    site: number,
    best: Candidate[],
    become = (values: number[]): ArrayLike<number> => values,
  ): void {
    const cell = cellOf(site);
    for (
      let simplex = tiling.offsets[site];
      simplex < tiling.offsets[site + 1];
      simplex += corners
    ) {
      const found = become(nodes.map((node) => valueAt(cell, simplex, node)));
      let [value, weights] = [-Infinity, nodes[0]];
      for (let k = 0; k < nodes.length; k++)
        if (found[k] > value) [value, weights] = [found[k], nodes[k]];
      if (best.length < CLIMBS || value > best[CLIMBS - 1].value) {
        best.push({ cell, simplex, weights, value });
        best.sort((a, b) => b.value - a.value).splice(CLIMBS);
      }
    }
  }

  const beats = (value: number, other: number): boolean =>
    value > other + land.noise * Math.abs(other);

  /** A pattern search that moves weight from one corner to another. */
  function climb({ cell, simplex, weights: start }: Candidate): Summit {
    const weights = [...start];
    let value = valueAt(cell, simplex, weights);
    for (let step = 0.5 / steps, sweeps = 0; step > 1e-7;) {
      const before = value;
      for (let move = 0; move < corners ** 2; move++) {
        const [from, to] = [move % corners, Math.floor(move / corners)];
        const amount = Math.min(step, weights[from]);
        if (from === to || amount === 0) continue;
        const [giving, taking] = [weights[from], weights[to]];
        [weights[from], weights[to]] = [giving - amount, taking + amount];
        const found = valueAt(cell, simplex, weights);
        if (beats(found, value)) value = found;
        else [weights[from], weights[to]] = [giving, taking];
      }
      if (value === before || ++sweeps === 3) [step, sweeps] = [step / 2, 0];
    }
    return { value: valueAt(cell, simplex, weights), cell, point: [...point] };
  }

  // A first look at a few sites spares the search of all those that lead up a slope.
  for (const isFirstLook of [true, false]) {
    for (let k = 0; k < members.length; k += isFirstLook ? STRIDE : 1) {
      if (!isFirstLook && k % STRIDE === 0) continue;
      const ceiling = land.ceiling(cellOf(members[k]));
      if (best.length < CLIMBS || beats(ceiling, best[CLIMBS - 1].value)) search(members[k], best);
    }
  }
  const higher = (a: Summit, b: Summit): Summit => (beats(b.value, a.value) ? b : a);
  const summit = best.map(climb).reduce(higher);

  // Along a wall of one value the best points all tie, and hide a peak beside it. Bernstein coefficients show that.
  const hidden: Candidate[] = [];
  const coefficientsOf = (values: number[]) => interpolator(corners - 1, steps).solve(values);
  for (let k = 0; land.roof && k < members.length; k++)
    if (beats(land.roof(cellOf(members[k])), summit.value))
      search(members[k], hidden, coefficientsOf);
  return hidden
    .filter(({ value }) => beats(value, summit.value))
    .map(climb)
    .reduce(higher, summit);
}
