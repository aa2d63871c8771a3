import { createMesh } from '@seqls/mesh';

const listOf = ({ offsets, indices }, i) => [...indices.subarray(offsets[i], offsets[i + 1])];
const pointOf = (points, dim, i) => [...points.subarray(dim * i, dim * (i + 1))];

/** A mesh with its vertices moved, and with only some of its cells, in a chosen order. */
export function remade(
  mesh,
  { move = (point) => point, keep = () => true, reorder = (cells) => cells },
) {
  const { dim } = mesh;
  const vertices = Array.from({ length: mesh.vertexCount }, (_, v) =>
    move(pointOf(mesh.vertices, dim, v)),
  ).flat();
  const cells = Array.from({ length: mesh.cellCount }, (_, cell) => cell)
    .filter((cell) => keep(...pointOf(mesh.cellCentroids, dim, cell)))
    .map((cell) => listOf(mesh.cellVertices, cell));
  const used = new Set(cells.flat());
  const boundaries = mesh.boundaries.map(({ name, members }) => ({
    name,
    faces: [...members]
      .map((face) => listOf(mesh.faceVertices, face))
      .filter((face) => face.every((v) => used.has(v))),
  }));
  return createMesh({ dim, vertices, cells: reorder(cells), boundaries });
}

/** Layers between some circles about (x, 0), whose vertices lie on the same rays. */
export function layers(radii, sectors, x = 0) {
  const angles = Array.from({ length: sectors }, (_, k) => (2 * Math.PI * k) / sectors);
  const vertices = radii.flatMap((r) =>
    angles.flatMap((t) => [r * Math.cos(t) + x, r * Math.sin(t)]),
  );
  const cells = Array.from({ length: sectors * (radii.length - 1) }, (_, a) => {
    const b = a - (a % sectors) + ((a + 1) % sectors);
    return [
      [a, a + sectors, b + sectors],
      [a, b + sectors, b],
    ];
  });
  return createMesh({ dim: 2, vertices, cells: cells.flat() });
}

/** The ring between two circles about the origin, with the boundaries `inner` and `outer`. */
export function ring(inner, outer, layers, sectors) {
  const at = (i, j) => i * sectors + (j % sectors);
  const [vertices, cells] = [[], []];
  for (let i = 0; i <= layers; i++) {
    for (let j = 0; j < sectors; j++) {
      const [r, angle] = [
        inner * (outer / inner) ** (i / layers),
        (2 * Math.PI * (j + i / 2)) / sectors,
      ];
      vertices.push(r * Math.cos(angle), r * Math.sin(angle));
      if (i < layers)
        cells.push(
          [at(i, j), at(i + 1, j), at(i, j + 1)],
          [at(i, j + 1), at(i + 1, j), at(i + 1, j + 1)],
        );
    }
  }
  const circle = (name, i) => ({
    name,
    faces: Array.from({ length: sectors }, (_, j) => [at(i, j), at(i, j + 1)]),
  });
  return createMesh({
    dim: 2,
    vertices,
    cells,
    boundaries: [circle('inner', 0), circle('outer', layers)],
  });
}

/** A 2D mesh cut open along the positive x axis. */
export function slit(mesh) {
  const vertices = [...mesh.vertices];
  const twins = new Map();
  const cells = Array.from({ length: mesh.cellCount }, (_, cell) =>
    listOf(mesh.cellVertices, cell).map((v) => {
      const [x, y] = pointOf(mesh.vertices, 2, v);
      if (Math.abs(y) > 1e-12 || x < 1e-12 || mesh.cellCentroids[2 * cell + 1] > 0) return v;
      if (!twins.has(v)) twins.set(v, vertices.push(x, y) / 2 - 1);
      return twins.get(v);
    }),
  );
  return createMesh({ dim: 2, vertices, cells });
}

export const ELL_CORNER = '(x^2+y^2)^(1/3)*sin(2/3*(atan2(-x-y, y-x) + 3*pi/4))';
export const ELECTRODES = {
  left: { dirichlet: 0 },
  right: { dirichlet: 1 },
  default: { neumann: 0 },
};

/** Numbers in (0, 1) by the minimal standard generator. */
export function seededRandom(seed) {
  let state = (seed * 2654435761) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}
