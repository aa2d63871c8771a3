import type { Equation } from '@seqls/problem';
import {
  type Component,
  dot,
  type Expression,
  given,
  inner,
  plus,
  scaled,
  times,
} from './expression.ts';
import type { Samples } from './samples.ts';

/** The gradient of a scalar; of a vector, ∂_a of component b at place b · dim + a. */
export function gradient(expression: Expression): Expression {
  return (at) => expression(at).flatMap((c) => at.coordinates.map((_, axis) => partial(c, axis)));
}

function divergence(vector: Expression): Expression {
  return (at) => [vector(at).flatMap(partial)];
}

/** ∂_a v_b − ∂_b v_a for each pair of axes: the curl, up to the order and signs of its components. */
export function curl(vector: Expression): Expression {
  return (at) => {
    const v = vector(at);
    return v.flatMap((first, a) =>
      v.slice(0, a).map((second, b) => [...partial(second, a), ...scaled(partial(first, b), -1)]),
    );
  };
}

/** ∇·(κ g) = κ : ∇g + (∇·κ)·g. */
export function divergenceOfFlux(equation: Equation, g: Expression): Expression {
  const kappa = given(equation.conductivity);
  const isotropic = equation.conductivity.components === 1;
  return plus(
    isotropic ? times(kappa, divergence(g)) : dot(kappa, gradient(g)),
    dot(given(equation.conductivityDivergence), g),
  );
}

/** Derivatives beyond the basis's degree vanish, and are left out. */
function partial(component: Component, axis: number): Component {
  return component.flatMap(({ scale, column, of }) => {
    if (column || of?.axes.length === 2) {
      throw new TypeError('Only a polynomial can be differentiated, and at most twice.');
    }
    if (!of || of.axes.length >= of.operand.basis.degree) return [];
    return [{ scale, of: { ...of, axes: [...of.axes, axis] } }];
  });
}

/** The component of a vector along the normal out of the face's first cell. */
export function normal(vector: Expression): Expression {
  return dot(normals, vector);
}

/** The `dim − 1` components of a vector in the face. */
export function tangential(vector: Expression): Expression {
  return (at) => {
    const components = vector(at);
    return tangents(at).map((tangent) => inner(at, tangent, components));
  };
}

/**
 * On a face sampled at its vertices: an expression whose mean is the mean gradient of the scalar
 * along the face. By Stokes' theorem that needs the scalar only on the face's rim.
 */
export function rimGradient(scalar: Expression): Expression {
  return times(rimWeights, scalar);
}

const asData = (column: Float64Array): Component => [{ scale: 1, column }];

const normals: Expression = (at) => (at.normals ?? []).map(asData);

function tangents(at: Samples): Component[][] {
  const n = normals(at);
  if (n.length === 2) return [[scaled(n[1], -1), n[0]]];
  // The two other axes, under the reflection that takes the third axis to the normal.
  at.place();
  const [x, y, z] = at.normals ?? [];
  const [xx, xy, yy, zx, zy] = Array.from({ length: 5 }, () => at.column());
  for (let p = 0; p < at.count; p++) {
    const sign = z[p] < 0 ? -1 : 1;
    const factor = 1 / (1 + sign * z[p]);
    xx[p] = 1 - factor * x[p] * x[p];
    xy[p] = -factor * x[p] * y[p];
    yy[p] = 1 - factor * y[p] * y[p];
    zx[p] = -sign * x[p];
    zy[p] = -sign * y[p];
  }
  return [[xx, xy, zx].map(asData), [xy, yy, zy].map(asData)];
}

/** Vertex i of n weighs n (v_(i+1) − v_(i−1)) × normal / 2|e|; in 2D, ±2/|e|. */
const rimWeights: Expression = (at) => {
  const { dim, faceMeasures, faceNormals, faceVertices, vertices } = at.mesh;
  at.place();
  const columns = Array.from({ length: dim === 2 ? 1 : 3 }, () => at.column());
  for (let p = 0; at.faces && p < at.count;) {
    const face = at.faces[p];
    const start = faceVertices.offsets[face];
    const n = faceVertices.offsets[face + 1] - start;
    for (let i = 0; i < n; i++, p++) {
      if (dim === 2) {
        columns[0][p] = (i === 0 ? -2 : 2) / faceMeasures[face];
        continue;
      }
      const next = 3 * faceVertices.indices[start + ((i + 1) % n)];
      const previous = 3 * faceVertices.indices[start + ((i + n - 1) % n)];
      for (let c = 0; c < 3; c++) {
        const a = (c + 1) % 3;
        const b = (c + 2) % 3;
        const cross =
          (vertices[next + a] - vertices[previous + a]) * faceNormals[3 * face + b] -
          (vertices[next + b] - vertices[previous + b]) * faceNormals[3 * face + a];
        columns[c][p] = (n * cross) / (2 * faceMeasures[face]);
      }
    }
  }
  return columns.map(asData);
};
