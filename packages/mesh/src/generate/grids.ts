import { assemble } from '../build/assemble.ts';
import { dropUnusedVertices } from '../build/cells.ts';
import { requireChoice, requireCount, requireRoom } from '../build/faults.ts';
import { InputError } from '../errors.ts';
import { uniformLists } from '../lists.ts';
import type { Mesh } from '../mesh.ts';
import { table } from '../shapes.ts';
import { boxSides, L_SIDES, nameSides } from './sides.ts';

/** Options of {@link rectangle}. */
export interface RectangleOptions {
  /** The number of intervals along x and y. */
  readonly cells: readonly [number, number];
  /** The lower left corner. Defaults to the origin. */
  readonly min?: readonly [number, number];
  /** The upper right corner. Defaults to (1, 1). */
  readonly max?: readonly [number, number];
  /** Defaults to triangles, two for each square of the grid. */
  readonly shape?: 'triangle' | 'quadrilateral';
}

/** Options of {@link box}. */
export interface BoxOptions {
  /** The number of intervals along x, y and z. */
  readonly cells: readonly [number, number, number];
  /** The lowest corner. Defaults to the origin. */
  readonly min?: readonly [number, number, number];
  /** The highest corner. Defaults to (1, 1, 1). */
  readonly max?: readonly [number, number, number];
  /** Defaults to tetrahedra, six for each cube of the grid. */
  readonly shape?: 'tetrahedron' | 'hexahedron';
}

/** Options of {@link lShape}. */
export interface LShapeOptions {
  /** The number of intervals in a unit of length. */
  readonly cells: number;
  /** Defaults to triangles, two for each square of the grid. */
  readonly shape?: 'triangle' | 'quadrilateral';
}

/** The cells of one square or cube, whose corner k has its coordinate i in bit i of k. */
const PATTERNS: Record<number, Record<string, number[][]>> = {
  2: { triangle: table('013 032'), quadrilateral: table('0132') },
  3: { tetrahedron: table('0137 0517 0327 0267 0457 0647'), hexahedron: table('01324576') },
};

interface Grid {
  readonly dim: 2 | 3;
  readonly cells: readonly number[];
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly shape: string;
}

function checkGrid({ dim, cells, min, max, shape }: Grid): void {
  requireChoice('shape', shape, Object.keys(PATTERNS[dim]));
  for (const [name, list] of Object.entries({ cells, min, max })) {
    if (list?.length !== dim) throw new InputError(`${name} must be a list of ${dim} numbers.`);
  }
  for (let i = 0; i < dim; i++) {
    requireCount('cells', cells[i]);
    if (!(min[i] < max[i] && Number.isFinite(max[i] - min[i]))) {
      throw new InputError(`min must be below max and both finite, not ${min[i]} and ${max[i]}.`);
    }
  }
  requireRoom(cells.reduce((count, n) => count * n, PATTERNS[dim][shape].length));
}

function gridVertices({ dim, cells, min, max }: Grid): Float64Array {
  const vertices = new Float64Array(cells.reduce((size, n) => size * (n + 1), dim as number));
  for (let i = 0, stride = 1; i < dim; stride *= cells[i++] + 1) {
    for (let v = 0; dim * v < vertices.length; v++) {
      const step = Math.floor(v / stride) % (cells[i] + 1);
      vertices[dim * v + i] =
        step === cells[i] ? max[i] : min[i] + ((max[i] - min[i]) * step) / cells[i];
    }
  }
  return vertices;
}

function gridMesh(grid: Grid, omit?: (i: number, j: number) => boolean): Mesh {
  checkGrid(grid);
  const { dim, shape } = grid;
  const [nx, ny, nz = 1] = grid.cells;
  const vertex = (i: number, j: number, k: number) => i + (nx + 1) * (j + (ny + 1) * k);
  const pattern = PATTERNS[dim][shape];
  const steps = pattern.flat().map((corner) => vertex(corner & 1, (corner >> 1) & 1, corner >> 2));
  const indices = new Int32Array(nx * ny * nz * steps.length);
  let at = 0;
  for (let k = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) {
        if (!omit?.(i, j)) for (const step of steps) indices[at++] = vertex(i, j, k) + step;
      }
    }
  }
  const cellVertices = uniformLists(omit ? indices.slice(0, at) : indices, pattern[0].length);
  const cells = { dim, vertices: gridVertices(grid), cellVertices, polyhedra: new Map() };
  return assemble(dropUnusedVertices(cells).cells);
}

/** A rectangle on a regular grid, with the boundaries `left`, `right`, `bottom` and `top`. */
export function rectangle(options: RectangleOptions): Mesh {
  const { cells, min = [0, 0], max = [1, 1], shape = 'triangle' } = options;
  return nameSides(gridMesh({ dim: 2, cells, min, max, shape }), boxSides(min, max));
}

/**
 * A box on a regular grid, with the boundaries `left` and `right` (x), `front` and `back` (y),
 * `bottom` and `top` (z).
 */
export function box(options: BoxOptions): Mesh {
  const { cells, min = [0, 0, 0], max = [1, 1, 1], shape = 'tetrahedron' } = options;
  return nameSides(gridMesh({ dim: 3, cells, min, max, shape }), boxSides(min, max));
}

/**
 * The square [−1, 1]² without the quadrant x > 0, y < 0, on a regular grid. Its boundaries are
 * `left`, `right`, `bottom` and `top`, and at the re-entrant corner `notch_vertical` (x = 0) and
 * `notch_horizontal` (y = 0).
 */
export function lShape({ cells: n, shape = 'triangle' }: LShapeOptions): Mesh {
  requireCount('cells', n);
  const grid = { dim: 2, cells: [2 * n, 2 * n], min: [-1, -1], max: [1, 1], shape } as const;
  return nameSides(
    gridMesh(grid, (i, j) => i >= n && j < n),
    L_SIDES,
  );
}
