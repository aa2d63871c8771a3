import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { simplicialSubmesh } from '@seqls/mesh';
import { listAt } from './blocks.js';

const SCRIPT = fileURLToPath(new URL('dolfinx-peer.py', import.meta.url));
/** The command. It reads its job from a file that is named, or else from standard input. */
export const DOLFINX = [process.env.PYTHON ?? '/usr/bin/python3', SCRIPT];

/**
 * Solves a problem with Lagrange elements in DOLFINx, on the simplices that tile its mesh. Its data
 * must be constants, given by the names of the mesh's regions and boundaries; without regions, κ and
 * f may be formulas. A face that no name covers is insulated.
 */
export function solveWithDolfinx(problem, degree) {
  const input = dolfinxJob(problem, degree);
  return JSON.parse(execFileSync(DOLFINX[0], [SCRIPT], { input, encoding: 'utf8', stdio: 'pipe' }));
}

export function dolfinxJob(problem, degree, { iterative = false } = {}) {
  const { mesh, boundary, probes = [] } = problem;
  const materials = new Array(mesh.cellCount).fill(problem);
  for (const { name, members } of mesh.regions) {
    const material = { ...problem, ...problem.region?.[name] };
    for (const cell of members) materials[cell] = material;
  }
  const tiles = simplicialSubmesh(mesh);
  const tilesOf = (faces) =>
    [...tiles.mesh.boundaryFaces]
      .filter((face) => faces.includes(tiles.faces[face]))
      .map((face) => listAt(tiles.mesh.faceVertices, face));
  /** A row of numbers for each simplex, or one row of formulas for all. */
  const coefficient = (rowOf) =>
    rowOf(problem).some((entry) => typeof entry === 'string')
      ? { formulas: rowOf(problem).map(String) }
      : { values: Array.from(tiles.cells, (cell) => rowOf(materials[cell])) };
  const parts = mesh.boundaries
    .filter(({ name }) => name in boundary)
    .map(({ name, members }) => [name, { ...boundary[name], faces: tilesOf(members) }]);
  return JSON.stringify({
    dim: mesh.dim,
    degree,
    iterative,
    vertices: [...tiles.mesh.vertices],
    cells: [...tiles.mesh.cellVertices.indices],
    conductivity: coefficient(({ conductivity = 1 }) => entriesOf(conductivity, mesh.dim)),
    source: coefficient(({ source = 0 }) => [source]),
    boundary: Object.fromEntries(parts),
    probes,
  });
}

/** A number stands for that multiple of the identity. */
function entriesOf(conductivity, dim) {
  if (Array.isArray(conductivity)) return conductivity.flat();
  return Array.from({ length: dim * dim }, (_, k) => (k % (dim + 1) === 0 ? conductivity : 0));
}
