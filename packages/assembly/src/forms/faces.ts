import { type Component, type Expression, inner, scaled, times, vectorAt } from './expression.ts';
import type { Samples } from './samples.ts';

/** The component of a vector along the normal out of the face's first cell. */
export function normal(vector: Expression): Expression {
  return (at) => [inner(at, normals(at), vectorAt(at, vector, 'normal'))];
}

/** The `dim − 1` components of a vector in the face. */
export function tangential(vector: Expression): Expression {
  return (at) => {
    const components = vectorAt(at, vector, 'tangential');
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

function normals(at: Samples): Component[] {
  if (!at.normals) throw new TypeError('Only a term on faces has a normal and tangents.');
  return at.normals.map(asData);
}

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
  const { faces } = at;
  if (!faces) throw new TypeError('Only a term on faces has a rim.');
  at.place();
  const columns = Array.from({ length: dim === 2 ? 1 : 3 }, () => at.column());
  for (let p = 0; p < at.count;) {
    const face = faces[p];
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
