import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { listAt } from './blocks.js';

const SCRIPT = fileURLToPath(new URL('dolfinx-peer.py', import.meta.url));
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

/**
 * Solves a problem on simplices with Lagrange elements in DOLFINx. Its data must be constants, given
 * by the names of the mesh's regions and boundaries. A face that no name covers is insulated.
 */
export function solveWithDolfinx(problem, degree) {
  const { mesh, boundary, probes = [] } = problem;
  const materials = new Array(mesh.cellCount).fill(problem);
  for (const { name, members } of mesh.regions) {
    const material = { ...problem, ...problem.region?.[name] };
    for (const cell of members) materials[cell] = material;
  }
  const parts = mesh.boundaries
    .filter(({ name }) => name in boundary)
    .map(({ name, members }) => [
      name,
      { ...boundary[name], faces: Array.from(members, (face) => listAt(mesh.faceVertices, face)) },
    ]);
  const input = JSON.stringify({
    dim: mesh.dim,
    degree,
    vertices: [...mesh.vertices],
    cells: [...mesh.cellVertices.indices],
    conductivity: materials.flatMap(({ conductivity = 1 }) => entriesOf(conductivity, mesh.dim)),
    source: materials.map(({ source = 0 }) => source),
    boundary: Object.fromEntries(parts),
    probes,
  });
  return JSON.parse(execFileSync(PYTHON, [SCRIPT], { input, encoding: 'utf8', stdio: 'pipe' }));
}

/** A number stands for that multiple of the identity. */
function entriesOf(conductivity, dim) {
  if (Array.isArray(conductivity)) return conductivity.flat();
  return Array.from({ length: dim * dim }, (_, k) => (k % (dim + 1) === 0 ? conductivity : 0));
}
