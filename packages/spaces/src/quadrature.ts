import { gaussJacobi } from './gauss.ts';
import { SYMMETRIC_RULES } from './symmetric-rules.ts';

/** A quadrature rule on a simplex, with interior points and positive weights that sum to 1. */
export interface Rule {
  /** `dim + 1` barycentric coordinates for each point. */
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

interface Node {
  readonly weight: number;
  readonly point: readonly number[];
}

const rules = new Map<string, Rule>();

/** A rule on the segment, triangle or tetrahedron that is exact up to the given degree. */
export function simplexRule(dim: number, degree: number): Rule {
  const key = `${dim} ${degree}`;
  let rule = rules.get(key);
  if (!rule) {
    const nodes = (degree > 1 && symmetric(dim, degree)) || collapsed(dim, (degree >> 1) + 1);
    rule = {
      points: Float64Array.from(nodes.flatMap(({ point }) => point)),
      weights: Float64Array.from(nodes, ({ weight }) => weight),
    };
    rules.set(key, rule);
  }
  return rule;
}

/** Symmetric rules need the fewest points, and do not depend on the order of a cell's vertices. */
function symmetric(dim: number, degree: number): Node[] | undefined {
  return SYMMETRIC_RULES.find((rule) => rule.dim === dim && rule.degree >= degree)?.orbits.flatMap(
    ([weight, ...point]) => arrangements(point).map((arranged) => ({ weight, point: arranged })),
  );
}

function arrangements(values: readonly number[]): number[][] {
  if (values.length === 0) return [[]];
  return [...new Set(values)].flatMap((first) =>
    arrangements(values.toSpliced(values.indexOf(first), 1)).map((rest) => [first, ...rest]),
  );
}

/** A simplex is a cone over the simplex below it, with n Gauss points toward the apex. */
function collapsed(dim: number, n: number): Node[] {
  if (dim === 0) return [{ weight: 1, point: [1] }];
  const { points, weights } = gaussJacobi(n, dim - 1);
  return collapsed(dim - 1, n).flatMap((base) =>
    points.map((t, i) => ({
      weight: base.weight * weights[i],
      point: [...base.point.map((value) => value * (1 - t)), t],
    })),
  );
}
