import {
  box,
  cellShape,
  checkMesh,
  createMesh,
  InputError,
  rectangle,
  summarize,
  tetrahedralize,
  voronoi,
} from '@seqls/mesh';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  at,
  CUBE,
  extruded,
  descriptionOf,
  groupMeasures,
  hybrid,
  listAt,
  PLACEMENTS,
  range,
  sum,
} from './fixtures.js';

const SQUARE = [0, 0, 1, 0, 1, 1, 0, 1];
const flat = (vertices, cells, rest) => ({ dim: 2, vertices, cells, ...rest });
const solid = (vertices, cells, rest) => ({ dim: 3, vertices, cells, ...rest });

function placed(description, move) {
  const { dim } = description;
  const vertices = Float64Array.from(description.vertices);
  return {
    ...description,
    vertices: range(vertices.length / dim).flatMap((v) => move(at(vertices, dim, v))),
  };
}

/** Two descriptions side by side, sharing the vertices that coincide if they are to be `welded`. */
function together(a, b, welded) {
  const points = [a, b].flatMap((m) => range(m.vertexCount).map((v) => at(m.vertices, m.dim, v)));
  const number = (v) => (welded ? points.findIndex((x) => `${x}` === `${points[v]}`) : v);
  const cells = (m, shift) =>
    descriptionOf(m).cells.map((cell) => cell.map((v) => number(v + shift)));
  return {
    dim: a.dim,
    vertices: points.flat(),
    cells: [...cells(a, 0), ...cells(b, a.vertexCount)],
  };
}

describe('cells', () => {
  test('are oriented and keep their order, unused vertices go, and the input is left alone', () => {
    const vertices = Float64Array.of(9, 9, ...SQUARE);
    const cells = { offsets: Int32Array.of(0, 3, 6), indices: Int32Array.of(1, 4, 3, 1, 2, 3) };
    const mesh = createMesh(flat(vertices, cells));
    expect([...mesh.cellVertices.indices]).toEqual([0, 2, 3, 0, 1, 2]);
    expect([...mesh.vertices]).toEqual(SQUARE);
    expect([vertices[0], cells.indices[1]]).toEqual([9, 4]);
  });

  test('listed twice count once, in the regions of both entries', () => {
    const regions = [
      { name: 'a', cells: [0, 2] },
      { number: 4, cells: [1] },
    ];
    const mesh = createMesh(
      flat(
        SQUARE,
        [
          [0, 1, 2],
          [2, 1, 0],
          [0, 2, 3],
        ],
        { regions },
      ),
    );
    expect(mesh.regions.map(({ name, members }) => [name, ...members])).toEqual([
      ['a', 0, 1],
      ['4', 0],
    ]);
    expect(mesh.notes).toEqual(['Merged 1 cell listed more than once.']);
  });

  test.each([
    ['prism', [0, 1, 2, 2, 4, 5, 6, 6], 1 / 2],
    ['pyramid', [0, 1, 2, 3, 4, 4, 4, 4], 1 / 3],
    ['tetrahedron', [0, 1, 2, 2, 4, 4, 4, 4], 1 / 6],
    ['polyhedron', [0, 1, 2, 3, 4, 5, 6, 6], 3 / 4],
  ])('a hexahedron with repeated vertices is a %s', (shape, cell, volume) => {
    const mesh = createMesh(
      solid(CUBE, [cell], { boundaries: [{ name: 'base', faces: [cell.slice(0, 4)] }] }),
    );
    checkMesh(mesh);
    expect(cellShape(mesh, 0)).toBe(shape);
    expect(mesh.cellMeasures[0]).toBeCloseTo(volume, 14);
    expect(mesh.boundaries[0].members).toHaveLength(1);
  });

  test('a quadrilateral with a repeated vertex is a triangle', () => {
    expect(
      createMesh(
        flat(SQUARE, [
          [0, 1, 2, 2],
          [0, 2, 3, 0],
        ]),
      ).simplicial,
    ).toBe(true);
  });
});

test('boundaries merge by name, take node sets, and pass over interior faces', () => {
  const boundaries = [
    { name: '__proto__', faces: [[1, 0]] },
    { name: 'inner', faces: [[0, 2]] },
    {
      name: '__proto__',
      number: 3,
      faces: [
        [0, 1],
        [2, 3],
      ],
    },
    { number: 9, vertices: [0, 1, 2] },
  ];
  const mesh = createMesh(
    flat(
      SQUARE,
      [
        [0, 1, 2],
        [0, 2, 3],
      ],
      { boundaries },
    ),
  );
  expect(JSON.stringify(summarize(mesh).boundaries)).toBe('{"9":2,"__proto__":2,"inner":0}');
  expect(mesh.boundaries[0].number).toBe(3);
});

describe.each(PLACEMENTS)('%s', (_, move) => {
  const build = (description) => createMesh(placed(description, move));
  const block = (x, cells, shape) => rectangle({ cells, shape, min: [x, 0], max: [x + 1, 1] });
  const cube = (x, n, shape) =>
    box({ cells: [n, n, n], shape, min: [x, 0, 0], max: [x + 1, 1, 1] });

  test.each([
    [1, 2],
    [1, 5],
    [2, 3],
    [7, 3],
  ])('%i edges against %i are joined', (left, right) => {
    const mesh = build(together(block(0, [1, left]), block(1, [1, right], 'quadrilateral'), true));
    checkMesh(mesh);
    expect(mesh.boundaryFaces).toHaveLength(4 + left + right);
    expect(mesh.notes).toEqual([expect.stringMatching(`Joined ${left + right - 2} hanging node`)]);
  });

  test('a tag survives on what remains of a partly covered edge', () => {
    const small = rectangle({ cells: [1, 1], min: [1, 0.25], max: [2, 0.5] });
    const parts = together(block(0, [1, 1]), small, true);
    const mesh = build({ ...parts, boundaries: [{ name: 'right', faces: [[1, 3]] }] });
    expect(summarize(mesh)).toMatchObject({ components: 1, boundaries: { right: 2 } });
    const side = build({
      ...parts,
      cells: parts.cells.slice(0, 2),
      boundaries: [{ faces: [[1, 3]] }],
    });
    const [kept, whole] = [mesh, side].map((m) => groupMeasures(m.boundaries, m.faceMeasures)[0]);
    expect(kept / whole).toBeCloseTo(0.75, 7);
  });

  test.each([
    [2, 2],
    [1, 2],
    [2, 3],
  ])('a crack of %i edges against %i stays open', (left, right) => {
    const mesh = build(together(block(0, [1, left]), block(1, [1, right]), false));
    expect(summarize(mesh).components).toBe(2);
    expect(mesh.notes).toEqual([expect.stringMatching(/duplicated vertices/)]);
  });

  test('a crack in 3D stays open', () => {
    const mesh = build(together(cube(0, 2), cube(1, 2), false));
    expect(mesh.notes).toEqual([expect.stringMatching(/Kept 9 duplicated vertices/)]);
  });

  test.each([
    ['hanging nodes', cube(0, 1, 'hexahedron'), cube(1, 2, 'hexahedron')],
    ['tetrahedra of two sizes', cube(0, 2), cube(1, 3)],
    ['a quadrilateral against triangles', cube(0, 1, 'hexahedron'), cube(1, 1)],
  ])('%s in 3D are refused', (_, a, b) => {
    expect(() => build(together(a, b, true))).toThrow(/faces that do not match/);
  });

  test.each([
    ['a flat triangle', flat([0, 0, 0.1, 0.2, 0.3, 0.6], [[0, 1, 2]]), /zero area/],
    ['a flat tetrahedron', solid(CUBE, [[0, 1, 2, 3]]), /zero volume/],
    ['a bow tie', flat([0, 0, 3, 0, 0, 1, 1, 2], [range(4)]), /crosses/],
    [
      'a pentagram',
      flat(
        range(5).flatMap((k) => [Math.cos(2.513 * k), Math.sin(2.513 * k)]),
        [range(5)],
      ),
      /crosses/,
    ],
    ['a twisted hexahedron', solid(CUBE, [[0, 1, 2, 3, 4, 5, 7, 6]]), /crosses/],
    [
      'three cells at a face',
      flat(
        [...SQUARE, 2, 3],
        [
          [0, 1, 2],
          [0, 2, 3],
          [0, 2, 4],
        ],
      ),
      /three cells/,
    ],
    [
      'a fold',
      flat(SQUARE, [
        [0, 1, 2],
        [0, 1, 3],
      ]),
      /folded/,
    ],
    [
      'a fold in 3D',
      solid(CUBE, [
        [0, 1, 2, 4],
        [0, 1, 2, 6],
      ]),
      /folded/,
    ],
    [
      'crossing parts',
      together(block(0, [2, 2]), rectangle({ cells: [1, 1], min: [0.95, 0.9], max: [3, 3] })),
      /overlap/,
    ],
    [
      'a part within another',
      together(block(0, [4, 4]), rectangle({ cells: [1, 1], min: [0.4, 0.4], max: [0.6, 0.6] })),
      /overlap/,
    ],
    ['a part twice over', together(block(0, [2, 2]), block(0, [2, 2])), /overlap/],
    ['overlapping solids', together(cube(0, 2), cube(0.3, 3)), /overlap/],
  ])('%s is refused', (_, description, cause) => {
    expect(() => build(description)).toThrow(cause);
  });
});

test('a hanging node written with three digits is joined, on either side of its edge', () => {
  for (const x of [0.999, 1.001]) {
    const mesh = createMesh(flat([...SQUARE, x, 0.5, 2, 0.5], [range(4), [1, 5, 4], [4, 5, 2]]));
    expect(listAt(mesh.cellVertices, 0)).toEqual([0, 1, 4, 2, 3]);
    expect(sum(mesh.cellMeasures)).toBeCloseTo(1.5, 14);
  }
});

test('a real gap stays, with a note if it is very narrow', () => {
  const gap = (width) =>
    createMesh(
      together(
        rectangle({ cells: [1, 2] }),
        rectangle({ cells: [1, 3], min: [1 + width, 0], max: [2, 1] }),
      ),
    );
  expect(gap(1e-3).notes).toEqual([expect.stringMatching(/narrow gap/)]);
  expect(gap(0.05).notes).toEqual([]);
  expect(summarize(gap(1e-3)).components).toBe(2);
});

test('hanging nodes on a warped face are refused', () => {
  const fine = box({ cells: [2, 2, 2], shape: 'hexahedron', min: [1, 0, 0], max: [2, 1, 1] });
  const parts = together(box({ cells: [1, 1, 1], shape: 'hexahedron' }), fine, true);
  expect(() => createMesh(placed(parts, ([x, y, z]) => [x + 0.4 * y * z, y, z]))).toThrow(
    /do not match/,
  );
});

test.each([
  [flat([], []), /no cells/],
  [flat(SQUARE.with(3, NaN), [range(4)]), /Vertex 1 .* not finite/],
  [flat(SQUARE, [[0, 1, 4]], { cellLabels: [17] }), /Cell 17 refers to vertex 4/],
  [flat(SQUARE, [[0, 1, 1.5]]), /vertex 1.5/],
  [
    flat(SQUARE, [[0, 1, 1]], { cellLabels: [17] }),
    /Cell 17, near \(0.666666667, 0\), has zero area/,
  ],
  [
    flat(
      SQUARE,
      [
        [0, 1, 2],
        [0, 1, 2],
        [0, 1, 3],
      ],
      { cellLabels: [5, 6, 7] },
    ),
    /Cells 5 and 7/,
  ],
  [
    flat(SQUARE, [range(4)], { regions: [{ name: 'r', cells: [1] }] }),
    /Region "r" refers to cell 1/,
  ],
  [flat(SQUARE, [range(4)], { boundaries: [{ name: 'b', faces: [[0, -1]] }] }), /Boundary "b"/],
  [solid(CUBE, [range(7)]), /7 vertices/],
  [
    solid(CUBE, [[]], {
      polyhedra: new Map([
        [
          0,
          [
            [0, 1, 3],
            [0, 1, 4],
            [0, 3, 4],
          ],
        ],
      ]),
    }),
    /is open/,
  ],
])('bad input %# names its cause', (description, cause) => {
  expect(() => createMesh(description)).toThrow(cause);
  expect(() => createMesh(description)).toThrow(InputError);
});

test.each([
  [rectangle({ cells: [3, 3] })],
  [voronoi({ domain: 'square', cells: 7 })],
  [tetrahedralize({ cells: 24 })],
  [extruded(voronoi({ domain: 'square', cells: 4 }))],
  [hybrid()],
])('damaged mesh %# gives a valid mesh or an InputError', (original) => {
  const edit = fc.tuple(fc.boolean(), fc.nat(), fc.nat(), fc.integer({ min: -4, max: 8 }));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
      const description = descriptionOf(original);
      const { vertices, cells } = description;
      for (const [geometric, i, j, quarters] of edits) {
        const cell = cells[i % cells.length];
        if (geometric) vertices[i % vertices.length] = quarters / 4;
        else cell[j % cell.length] = (i + j) % original.vertexCount;
      }
      let mesh;
      try {
        mesh = createMesh(description);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      checkMesh(mesh);
      expect(mesh.faceNormals.every(Number.isFinite)).toBe(true);
    }),
    { seed: 4, numRuns: 60 },
  );
});
