import { InputError, type Mesh } from '@seqls/mesh';
import type { Choices } from './problem.ts';

/** Of the 4 GiB that WebAssembly can address. */
const KERNEL_BYTES = 4.1e9;

/** The blocks stored in a row of the flux's matrix, by dimension and degree, on simplices. */
const FLUX_BLOCKS: Record<number, number[]> = {
  2: [0, 12, 22, 36, 55, 75, 105],
  3: [0, 24, 62, 125, 230],
};

/** The bytes that a cell needs beside its matrix rows: in kernel memory, and in all. */
const OVERHEAD = { kernel: 1000, all: 2200 };

const monomials = (dim: number, degree: number): number =>
  dim === 2 ? ((degree + 1) * (degree + 2)) / 2 : ((degree + 1) * (degree + 2) * (degree + 3)) / 6;

/** The bytes that a cell adds to the largest matrix of a solve. */
function matrixBytes(
  mesh: Mesh,
  { degree, method, pressure, pressureDegree = degree }: Choices,
): number {
  const { dim } = mesh;
  const blocks = 1 + mesh.cellFaces.indices.length / mesh.cellCount / 2;
  if (method === 'dls') return 8 * (blocks + 1) * ((dim + 1) * monomials(dim, degree)) ** 2;
  const flux = FLUX_BLOCKS[dim][degree] * (8 * dim * dim + 4);
  if (pressure === 'none' || pressure === 'patch') return flux;
  const entries = monomials(dim, pressureDegree) ** 2;
  const continuous = mesh.simplicial && pressure !== 'discontinuous';
  return Math.max(flux, continuous ? 8 * entries : 8 * (blocks + 1) * entries);
}

/** The most cells of this mesh's kind for which the iterative solver fits in memory. */
export function mostCells(mesh: Mesh, choices: Choices): number {
  const bytes = matrixBytes(mesh, choices);
  const { process } = globalThis as {
    process?: { availableMemory?(): number; memoryUsage: { rss(): number } };
  };
  const machine = process?.availableMemory
    ? process.availableMemory() + process.memoryUsage.rss()
    : Infinity;
  return Math.floor(
    Math.min(KERNEL_BYTES / (bytes + OVERHEAD.kernel), machine / (bytes + OVERHEAD.all)),
  );
}

/** Refuses, before any work, a job that cannot fit. */
export function checkCapacity(choices: Choices): void {
  const { mesh, refine = 0, degree, maxCells = Infinity } = choices;
  const cells = mesh.cellCount * 2 ** (mesh.dim * refine);
  const subject =
    refine > 0 ? `Refined ${refine} times, the mesh would have about` : 'The mesh has';
  if (refine > 0 && cells > maxCells) {
    throw new InputError(`${subject} ${cells} cells, more than maxCells = ${maxCells}.`);
  }
  const most = mostCells(mesh, choices);
  if (cells > most) {
    throw new InputError(
      `${subject} ${cells} cells, but at degree ${degree} only about ${Number(most.toPrecision(2))} fit in ` +
        'memory. Use fewer cells or a lower degree.',
    );
  }
}
