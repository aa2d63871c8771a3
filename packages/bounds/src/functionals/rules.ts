import { type Point, pointsOf } from '@seqls/elements';
import { simplexRule } from '@seqls/spaces';
import type { Range } from './boxes.ts';
import { type Line, type Piece, wholeOf } from './pieces.ts';

/** A quadrature rule on a simplex, whose weights are shares of its measure. */
export interface Sampling {
  readonly points: readonly Point[];
  readonly weights: ArrayLike<number>;
}

export function plainRule(dim: number, degree: number): Sampling {
  const rule = simplexRule(dim, degree);
  return { points: pointsOf(rule), weights: rule.weights };
}

export function meanOf({ weights }: Sampling, of: (q: number) => number): number {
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
}

export interface PatchedRule extends Sampling {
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

function between(a: Point, b: Point, share: number): Point {
  const point = a.slice();
  for (let i = 0; i < a.length; i++) point[i] += share * (b[i] - a[i]);
  return point;
}

export function ruleOn(
  pieces: readonly Piece[],
  degreeOn: (piece: Piece, line: Line) => number,
): PatchedRule {
  const [points, weights]: [Point[], number[]] = [[], []];
  const patches = pieces.map((piece) => {
    const { corners, ranges, density } = piece.box;
    const rules = ranges.map((range, k) => ruleOnRange(range, degreeOn(piece, piece.lines[k])));
    const start = points.length;
    let share = 0;
    /** Fixes the coordinates from the last to the first, which halves the corners each time. */
    function add(own: readonly Point[], k: number, weight: number): void {
      const { nodes, shares } = rules[k];
      const half = own.length / 2;
      for (let i = 0; i < nodes.length; i++) {
        if (k > 0) {
          const section = own.slice(half).map((end, a) => between(own[a], end, nodes[i]));
          add(section, k - 1, weight * shares[i]);
        } else {
          points.push(between(own[0], own[1], nodes[i]));
          weights.push(weight * shares[i]);
          share += weight * shares[i];
        }
      }
    }
    add(corners, ranges.length - 1, density);
    return { ...piece, start, end: points.length, share, degrees: rules.map((own) => own.degree) };
  });
  return { points, weights, patches };
}

/** A rule of a degree on a simplex as one patch. */
export const wholeRule = (dim: number, degree: number): PatchedRule =>
  ruleOn([wholeOf(dim)], () => degree);
