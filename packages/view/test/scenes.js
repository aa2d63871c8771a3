import { simplices } from '@seqls/mesh';

/** A scene sampled from formulas of a point, with the flux by central differences if not given. */
export function sceneOf(mesh, { pressure, flux = gradientOf(pressure), estimate, title }) {
  const { dim, cellCount, cellCentroids } = mesh;
  const { points: nodes, cells: lists } = simplices(mesh);
  const points = new Float64Array(lists.indices.length * dim);
  lists.indices.forEach((node, i) => {
    for (let k = 0; k < dim; k++) points[dim * i + k] = nodes[dim * node + k];
  });
  const cells = new Int32Array(lists.indices.length / (dim + 1));
  for (let cell = 0; cell < cellCount; cell++) {
    cells.fill(cell, lists.offsets[cell] / (dim + 1), lists.offsets[cell + 1] / (dim + 1));
  }
  const sample = (name, formula, at, components) => {
    if (!formula) return [];
    const values = new Float64Array((at.length / dim) * components);
    for (let i = 0; i < at.length / dim; i++) {
      const value = formula(at[dim * i], at[dim * i + 1], dim === 3 ? at[dim * i + 2] : 0);
      for (let k = 0; k < components; k++) values[i * components + k] = value[k] ?? value;
    }
    return [{ name, components, values }];
  };
  const fields = {
    dim,
    points,
    simplices: lists.indices.map((_, i) => i),
    cells,
    pointData: [...sample('pressure', pressure, points, 1), ...sample('flux', flux, points, dim)],
    cellData: sample('estimate', estimate, cellCentroids, 1),
  };
  return { mesh, fields, title };
}

function gradientOf(u, h = 1e-6) {
  return (x, y, z) => [
    (u(x + h, y, z) - u(x - h, y, z)) / (2 * h),
    (u(x, y + h, z) - u(x, y - h, z)) / (2 * h),
    (u(x, y, z + h) - u(x, y, z - h)) / (2 * h),
  ];
}
