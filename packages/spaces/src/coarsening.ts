import { fromTriplets, type SparseMatrix } from 'csparse-ts';
import { monomials } from './basis.ts';
import { listAt, type NumberedEntities, numberEntities } from './entities.ts';
import { localPoint } from './frames.ts';
import { dot, leastSquares } from './least-squares.ts';
import { cellMatrixReader, type Space } from './space.ts';

/** Sums and shares below this are rounding. */
const ROUNDING = 1e-9;

/**
 * The weight on a monomial of degree n ≥ 2 in a hat function. It is small, so that the values at
 * the vertices come first, and it grows, so that the lowest degree that can meet them does.
 */
const penalty = (n: number): number => 1e-4 * 4 ** n;

/**
 * A low-order subspace of any scalar space, found from its cells' matrices alone: a hat function for
 * each vertex, or a constant on each cell if no cells share an unknown. There is none if multigrid
 * can take the unknowns as they are, or if a cell's polynomial does not determine them.
 * @internal
 */
export function derivedCoarsening(space: Space): SparseMatrix | undefined {
  const { mesh, basis, nodeCount, blockSize, cellNodes } = space;
  if (basis.first > 0 || basis.polynomials > 1 || hasPlainValues(space)) return undefined;
  const read = cellMatrixReader(space);
  const isBroken = cellNodes.indices.length === nodeCount;
  const owners = numberEntities(mesh, isBroken ? 'cell' : 'vertex');
  const isCommon = commonOwners(space, owners);
  const done = new Uint8Array(nodeCount * blockSize);
  const numbers = new Int32Array(owners.count).fill(-1);
  const [rowIndices, columnIndices, values]: number[][] = [[], [], []];
  let columns = 0;

  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const { unknowns, matrix } = read(cell);
    if (unknowns.every((unknown) => done[unknown])) continue;
    const hats = fitHats(space, cell, matrix, unknowns.length);
    if (!hats) return undefined;
    const own = listAt(owners, cell);
    for (const [j, unknown] of unknowns.entries()) {
      if (done[unknown]) continue;
      done[unknown] = 1;
      const node = Math.floor(unknown / blockSize);
      const kept = own.map((_, k) => k).filter((k) => isCommon(node, own[k]));
      if (kept.length === 0) return undefined;
      // What the other vertices' hats have here goes to these, so that all still sum to 1.
      const rest = hats.reduce((sum, hat, k) => (kept.includes(k) ? sum : sum + hat.shares[j]), 0);
      for (const k of kept) {
        const share = hats[k].shares[j] + rest / kept.length;
        if (Math.abs(share) < ROUNDING) continue;
        if (numbers[own[k]] < 0) numbers[own[k]] = columns++;
        rowIndices.push(unknown);
        columnIndices.push(numbers[own[k]]);
        values.push(share / hats[k].sizes[j]);
      }
    }
  }
  if (columns === 0) return undefined;
  return fromTriplets({ rows: done.length, columns, rowIndices, columnIndices, values });
}

/** Whether the space is of lowest order, and unknowns that are all 1 make the constant 1. */
function hasPlainValues(space: Space): boolean {
  const { mesh, basis } = space;
  if (!space.continuous) return false;
  const read = cellMatrixReader(space);
  for (let cell = 0; cell < (space.uniform ? 1 : mesh.cellCount); cell++) {
    const { unknowns, matrix } = read(cell);
    const n = unknowns.length;
    if (n > mesh.cellVertices.offsets[cell + 1] - mesh.cellVertices.offsets[cell]) return false;
    for (let i = 0; i < basis.size; i++) {
      const sum = unknowns.reduce((total, _, j) => total + matrix[i * n + j], 0);
      if (Math.abs(sum - Number(i === 0)) > ROUNDING) return false;
    }
  }
  return true;
}

/** Tells whether every cell of a node has an owner. Only such a hat can have a share in that node. */
function commonOwners(
  { mesh, nodeCount, cellNodes }: Space,
  owners: NumberedEntities,
): (node: number, owner: number) => boolean {
  const common: (number[] | undefined)[] = Array(nodeCount).fill(undefined);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const own = listAt(owners, cell);
    for (const node of listAt(cellNodes, cell)) {
      common[node] = common[node]?.filter((owner) => own.includes(owner)) ?? own;
    }
  }
  return (node, owner) => common[node]?.includes(owner) ?? false;
}

/**
 * For each vertex, the least curved of the cell's functions that is 1 there and 0 at the others.
 * On a simplex that is the barycentric coordinate. Unknown j has the value `shares[j] / sizes[j]`.
 */
function fitHats(
  { mesh, basis, frames }: Space,
  cell: number,
  matrix: Float64Array,
  width: number,
): { shares: Float64Array; sizes: Float64Array }[] | undefined {
  const { size, recurrence } = basis;
  const atVertices = listAt(mesh.cellVertices, cell).map((vertex) => {
    const powers = new Float64Array(size);
    monomials(basis, localPoint(mesh, frames, cell, mesh.vertices, vertex), powers);
    return powers;
  });
  const [degrees, reaches] = [new Int32Array(size), new Float64Array(size).fill(1)];
  for (let i = 1; i < size; i++) {
    const [parent, axis] = [recurrence[2 * i], recurrence[2 * i + 1]];
    degrees[i] = degrees[parent] + 1;
    reaches[i] = reaches[parent] * Math.max(...atVertices.map((at) => Math.abs(at[1 + axis])));
  }
  const rows = size + atVertices.length;
  const sizes = new Float64Array(width);
  const coefficients = new Float64Array(size);
  const columns = Array.from(sizes, (_, j) => {
    // An unknown that only pads its node gets a row of its own, which holds it at 0.
    const column = new Float64Array(rows + width);
    for (let i = 0; i < size; i++) {
      coefficients[i] = matrix[i * width + j];
      sizes[j] += Math.abs(coefficients[i]) * reaches[i];
      if (degrees[i] > 1) column[i] = penalty(degrees[i]) * reaches[i] * coefficients[i];
    }
    atVertices.forEach((powers, k) => (column[size + k] = dot(powers, coefficients)));
    if (sizes[j] === 0) column[rows + j] = sizes[j] = 1;
    for (let i = 0; i < rows; i++) column[i] /= sizes[j];
    return column;
  });
  const units = atVertices.map((_, k) =>
    new Float64Array(rows + width).fill(1, size + k, size + k + 1),
  );
  const fits = leastSquares(columns, units);
  return typeof fits === 'number' ? undefined : fits.map((shares) => ({ shares, sizes }));
}
