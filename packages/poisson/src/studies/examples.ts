import { type Mesh, refine, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import type { Problem } from '../problem/problem.ts';
import * as printed from './printed.ts';

/** One table of the paper, and the problem behind it. */
export interface Example {
  readonly number: number;
  readonly title: string;
  readonly data: Pick<Problem, 'exact' | 'source' | 'pressure'>;
  /** By how much the pressure's degree is below the flux's. */
  readonly lower?: number;
  /** The paper does not give its meshes. These have its kind of cells, and as many. */
  mesh(level: number): Mesh;
  readonly levels: number;
  /** The levels with which all examples together take under a minute. */
  readonly quickLevels: number;
  readonly printed: printed.PrintedTable;
}

export const WAVES_2D = 'sin(2*pi*x)*sin(4*pi*y)';
export const WAVES_3D = 'sin(2*pi*x)*sin(2*pi*y)*sin(2*pi*z)';

/** θ runs from 0 to 3π/2, with the cut of atan2 turned into the missing quadrant. */
const CORNER = '(x^2 + y^2)^(5/6) * sin(5/3 * (3*pi/4 + atan2(-x - y, y - x)))';

/** The paper gives h = 1/5 to 1/40 in Gmsh, which makes about this many tetrahedra. */
const TETRAHEDRA = [730, 4600, 36_800, 290_000];

/** The square of Examples 1 and 3. */
export const square = (level: number): Mesh =>
  refine(triangulate({ domain: 'square', cells: 246 }), level - 1);

const first = { number: 1, data: { exact: WAVES_2D }, mesh: square, levels: 5 };

export const EXAMPLES: readonly Example[] = [
  {
    ...first,
    title: 'u = sin(2πx) sin(4πy) on triangles',
    quickLevels: 4,
    printed: printed.EXAMPLE_1,
  },
  {
    ...first,
    title: 'the same, with a pressure of degree m − 1',
    lower: 1,
    quickLevels: 4,
    printed: printed.EXAMPLE_1_LOWER,
  },
  {
    number: 2,
    title: 'u = sin(2πx) sin(4πy) on Voronoi polygons',
    data: { exact: WAVES_2D, pressure: 'none' },
    mesh: (level) => voronoi({ domain: 'square', cells: 250 * 4 ** (level - 1) }),
    levels: 4,
    quickLevels: 3,
    printed: printed.EXAMPLE_2,
  },
  {
    number: 3,
    title: 'the mild wave front u = atan(10 (r − 0.7))',
    data: { exact: 'atan(10*(sqrt((x + 0.05)^2 + (y + 0.05)^2) - 0.7))' },
    mesh: square,
    levels: 5,
    quickLevels: 4,
    printed: printed.EXAMPLE_3,
  },
  {
    number: 4,
    title: 'u = r^(5/3) sin(5θ/3) on the L-shape',
    data: { exact: CORNER, source: 0 },
    mesh: (level) => refine(triangulate({ domain: 'l-shape', cells: 250 }), level - 1),
    levels: 5,
    quickLevels: 4,
    printed: printed.EXAMPLE_4,
  },
  {
    number: 5,
    title: 'u = sin(2πx) sin(2πy) sin(2πz) on tetrahedra',
    data: { exact: WAVES_3D },
    mesh: (level) => tetrahedralize({ cells: TETRAHEDRA[level - 1] }),
    levels: 4,
    quickLevels: 2,
    printed: printed.EXAMPLE_5,
  },
];
