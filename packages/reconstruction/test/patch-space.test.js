import { bytesInUse } from 'csparse-ts/runtime';
import { box, rectangle, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { patchSpace } from '@seqls/reconstruction';
import { evaluator } from '@seqls/spaces';
import { expect, test } from 'vitest';

const nodesOf = ({ cellNodes: { offsets, indices } }, cell) => [
  ...indices.subarray(offsets[cell], offsets[cell + 1]),
];
const centroid = ({ dim, cellCentroids }, cell) => [
  ...cellCentroids.subarray(dim * cell, dim * (cell + 1)),
];

function matrixOf(space, cell) {
  const matrix = new Float64Array(space.basis.size * space.blockSize * nodesOf(space, cell).length);
  space.cellMatrix(cell, matrix);
  return matrix;
}

/** The value, or the gradient, that the fit to these samples has at a point. */
function fitted(space, cell, sample, point) {
  const { mesh, basis } = space;
  const samples = nodesOf(space, cell).flatMap((node) => sample(centroid(mesh, node)));
  const coefficients = new Float64Array(mesh.cellCount * basis.size);
  matrixOf(space, cell).forEach((entry, k) => {
    coefficients[cell * basis.size + Math.floor(k / samples.length)] +=
      entry * samples[k % samples.length];
  });
  const out = new Float64Array(1 + mesh.dim);
  evaluator({ ...space, coefficients })(cell, point, out);
  return [...out.subarray(basis.first, basis.first + space.blockSize)];
}

const meshes = {
  triangles: triangulate({ domain: 'l-shape', cells: 250 }),
  squares: rectangle({ cells: [14, 14], shape: 'quadrilateral' }),
  polygons: voronoi({ domain: 'disc', cells: 200 }),
  tetrahedra: tetrahedralize({ cells: 400 }),
  cubes: box({ cells: [6, 6, 6], shape: 'hexahedron' }),
};

test.each([
  ['triangles', [0.2, 3, 0, 5]],
  ['tetrahedra', [0.5, 1, -2, 0, 1, 0.7, 0, 0, 2]],
])('a metric changes the fit on %s, but not on polynomials', async (name, metric) => {
  const mesh = meshes[name];
  const metrics = Float64Array.from(
    { length: mesh.cellCount * metric.length },
    (_, i) => metric[i % metric.length],
  );
  const options = { kind: 'irrotational', degree: 2 };
  const [plain, space] = [
    await patchSpace(mesh, options),
    await patchSpace(mesh, { ...options, metrics }),
  ];
  const power = (degree) => (point) => point.map(() => point.reduce((a, b) => a + b) ** degree);
  const point = centroid(mesh, 20).map((x) => x + 0.03);
  fitted(space, 20, power(2), point).forEach((found, c) =>
    expect(found).toBeCloseTo(power(2)(point)[c], 10),
  );
  expect(fitted(space, 20, power(5), point)[0]).not.toBeCloseTo(
    fitted(plain, 20, power(5), point)[0],
    6,
  );
  [plain, space].forEach((each) => each.dispose());
});

const cases = Object.keys(meshes).flatMap((name) =>
  ['robust', 'paper'].flatMap((scheme) =>
    ['scalar', 'irrotational'].map((kind) => [name, scheme, kind]),
  ),
);

test.each(cases)(
  'reproduces polynomials of every degree on %s (%s, %s)',
  async (name, scheme, kind) => {
    const mesh = meshes[name];
    const slopes = [0.6, -0.5, 0.4].slice(0, mesh.dim);
    for (let degree = 1; degree <= (mesh.dim === 2 ? 6 : 4); degree++) {
      const power = (point) => point.reduce((sum, x, c) => sum + slopes[c] * x, 0.3) ** degree;
      const sample = (point) =>
        kind === 'scalar' ? [power(point)] : slopes.map((slope) => slope * power(point));
      const space = await patchSpace(mesh, { kind, degree, scheme });
      expect([space.degree, space.freeCells.length]).toEqual([degree, 0]);
      for (let cell = 0; cell < mesh.cellCount; cell += 7) {
        const point = centroid(mesh, cell).map((x) => x + 0.03);
        fitted(space, cell, sample, point).forEach((found, c) =>
          expect(found).toBeCloseTo(sample(point)[c], 9),
        );
      }
      space.dispose();
    }
  },
);

test('the robust fit passes through the own sample, and the printed one does not', async () => {
  const sample = ([x, y]) => [Math.sin(9 * x), Math.cos(7 * y)];
  const point = centroid(meshes.triangles, 30);
  const gaps = [];
  for (const scheme of ['robust', 'paper']) {
    const space = await patchSpace(meshes.triangles, { kind: 'irrotational', degree: 2, scheme });
    gaps.push(Math.abs(fitted(space, 30, sample, point)[0] - sample(point)[0]));
    if (scheme === 'paper') expect(nodesOf(space, 30)).toHaveLength(10);
    space.dispose();
  }
  expect(gaps[0]).toBeLessThan(1e-13);
  expect(gaps[1]).toBeGreaterThan(1e-4);
});

test('a stretched mesh has the patches of the round one', async () => {
  const patches = [];
  for (const height of [1, 0.01]) {
    const space = await patchSpace(rectangle({ cells: [12, 12], max: [1, height] }), {
      kind: 'scalar',
      degree: 3,
    });
    patches.push(nodesOf(space, 150).sort());
    space.dispose();
  }
  expect(patches[1]).toEqual(patches[0]);
});

test('recomputed matrices equal the kept ones', async () => {
  const options = { kind: 'irrotational', degree: 3 };
  const spaces = [
    await patchSpace(meshes.polygons, options),
    await patchSpace(meshes.polygons, { ...options, cacheBytes: 0 }),
  ];
  for (let cell = 0; cell < 200; cell++)
    expect(matrixOf(spaces[1], cell)).toEqual(matrixOf(spaces[0], cell));
  spaces.forEach((space) => space.dispose());
});

test('no patch crosses a barrier, and a layer one cell thick keeps its coefficients', async () => {
  const mesh = meshes.squares;
  const inLayer = (cell) => centroid(mesh, cell)[1] < 1 / 14;
  const barriers = new Uint8Array(mesh.faceCount).map((_, face) => {
    const [first, second] = mesh.faceCells.subarray(2 * face);
    return second >= 0 && inLayer(first) !== inLayer(second);
  });
  const space = await patchSpace(mesh, { kind: 'irrotational', degree: 2, barriers });
  expect([...space.freeCells].map(inLayer)).toEqual(Array(14).fill(true));
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!inLayer(cell)) expect(nodesOf(space, cell).some(inLayer)).toBe(false);
  }
  space.dispose();
});

test('a small mesh lowers the degree, warns, and leaves no memory behind', async () => {
  const before = bytesInUse();
  const space = await patchSpace(rectangle({ cells: [2, 2] }), { kind: 'irrotational', degree: 5 });
  expect(space.degree).toBeLessThan(3);
  expect(space.warnings[0]).toMatch(/too few cells \(8\).*degree 5/);
  space.dispose();
  expect(bytesInUse()).toBe(before);
  await expect(patchSpace(meshes.cubes, { kind: 'scalar', degree: 5 })).rejects.toThrow(/1 to 4/);
});
