import { type Rule, simplexRule } from '@seqls/spaces';
import type { Range } from './boxes.ts';
import { type Line, type Piece, wholeOf } from './pieces.ts';

export function meanOf({ weights }: Rule, of: (q: number) => number): number {
  let sum = 0;
  for (let q = 0; q < weights.length; q++) sum += weights[q] * of(q);
  return sum;
}

/** A piece with a product of Gauss rules. */
export interface Patch extends Piece {
  /** Its points among those of the whole rule, and its share of the simplex. */
  readonly start: number;
  readonly end: number;
  readonly share: number;
  /** For each line, the degree up to which its rule is exact. */
  readonly degrees: readonly number[];
  /** And its points, as shares of the way along it. The first coordinate changes fastest. */
  readonly nodes: readonly (readonly number[])[];
}

/** Its weights are shares of the simplex, which its patches need not fill. */
export interface PatchedRule extends Rule {
  readonly patches: readonly Patch[];
}

/** Gauss's rule on a range, exact up to at least some degree against the range's measure. */
function ruleOnRange({ low, high, powers: [a, b] }: Range, least: number) {
  const { points, weights } = simplexRule(1, least + a + b);
  const [nodes, shares]: number[][] = [[], []];
  for (let i = 0; i < weights.length; i++) {
    const t = low + (high - low) * points[2 * i + 1];
    nodes.push(points[2 * i + 1]);
    shares.push((high - low) * weights[i] * (1 - t) ** a * t ** b);
  }
  return { nodes, shares, degree: 2 * weights.length - 1 - a - b };
}

/** Room for the corners of a box's line, face and whole. */
const SECTIONS = [2, 4, 8].map((corners) => new Float64Array(4 * corners));

export function ruleOn(
  pieces: readonly Piece[],
  degreeOn: (piece: Piece, line: Line) => number,
): PatchedRule {
  const rules = pieces.map((piece) =>
    piece.box.ranges.map((range, k) => ruleOnRange(range, degreeOn(piece, piece.lines[k]))),
  );
  const dim = rules[0]?.length ?? 0;
  const countOf = (own: (typeof rules)[number]): number =>
    own.reduce((product, { nodes }) => product * nodes.length, 1);
  const weights = new Float64Array(rules.reduce((sum, own) => sum + countOf(own), 0));
  const points = new Float64Array((dim + 1) * weights.length);
  let [end, share] = [0, 0];

  /** Fixes the coordinates from the last to the first, which halves the corners each time. */
  function fill(own: (typeof rules)[number], k: number, weight: number): void {
    const { nodes, shares } = own[k];
    const [half, from] = [(dim + 1) << k, SECTIONS[k]];
    for (let i = 0; i < nodes.length; i++) {
      const to = k > 0 ? SECTIONS[k - 1] : points;
      const start = k > 0 ? 0 : half * end;
      for (let a = 0; a < half; a++)
        to[start + a] = from[a] + nodes[i] * (from[half + a] - from[a]);
      if (k > 0) fill(own, k - 1, weight * shares[i]);
      else share += weights[end++] = weight * shares[i];
    }
  }
  const patches = pieces.map((piece, p): Patch => {
    const start = end;
    share = 0;
    piece.box.corners.forEach((corner, a) => SECTIONS[dim - 1].set(corner, (dim + 1) * a));
    fill(rules[p], dim - 1, piece.box.density);
    const [degrees, nodes] = [rules[p].map((own) => own.degree), rules[p].map((own) => own.nodes)];
    const { box, lines, hull, sag, near, far, scale, reach, isCore } = piece;
    return {
      box,
      lines,
      hull,
      sag,
      near,
      far,
      scale,
      reach,
      isCore,
      start,
      end,
      share,
      degrees,
      nodes,
    };
  });
  return { points, weights, patches };
}

/** A rule of a degree on a simplex as one patch. */
export const wholeRule = (dim: number, degree: number): PatchedRule =>
  ruleOn([wholeOf(dim)], () => degree);
