import { box, type Mesh, rectangle, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { checkPressureSpace, type Conformance } from '@seqls/pressure';
import { tableLines } from '../display/table.ts';
import { jsonText, print, printBlocks } from '../display/terminal.ts';
import { Inputs } from '../input/inputs.ts';
import { importSpace } from '../input/module.ts';
import { choice, integers } from '../input/values.ts';

interface Flags {
  readonly degrees?: string;
  readonly shapes?: string;
  readonly json?: boolean;
}

/** A coarse mesh of the unit square or cube for each shape of cell. */
const MESHES = {
  triangle: () => triangulate({ domain: 'square', cells: 50 }),
  quadrilateral: () => rectangle({ cells: [5, 4], shape: 'quadrilateral' }),
  polygon: () => voronoi({ domain: 'square', cells: 30 }),
  tetrahedron: () => tetrahedralize({ cells: 60 }),
  hexahedron: () => box({ cells: [2, 2, 2], shape: 'hexahedron' }),
} satisfies Record<string, () => Mesh>;

const SHAPES = Object.keys(MESHES) as (keyof typeof MESHES)[];
const HIGHEST_DEGREE = 8;

/** `seqls check-space` */
export async function run(path: string, flags: Flags): Promise<void> {
  const degrees = integers('--degrees', flags.degrees, 1, HIGHEST_DEGREE) ?? [1];
  const names = flags.shapes?.split(',') ?? ['triangle'];
  const shapes = names.map((name) => choice('--shapes', name.trim(), SHAPES));
  new Inputs().read(path, 'the module');
  const space = await importSpace(path);

  const cases: ({ shape: string; degree: number } & Conformance)[] = [];
  for (const shape of shapes) {
    const mesh = MESHES[shape]();
    for (const degree of degrees) {
      cases.push({ shape, degree, ...(await checkPressureSpace(space, { degree, mesh })) });
    }
  }
  const passed = cases.every((each) => each.passed);
  if (!passed) process.exitCode = 1;
  if (flags.json) return print(jsonText({ passed, cases }));
  printBlocks(
    cases.map(({ shape, degree, checks }) =>
      tableLines({
        title: `${shape}, degree ${degree}`,
        header: ['check', 'result', 'detail'],
        labels: 3,
        groups: [
          checks.map(({ name, passed, detail }) => [name, passed ? 'ok' : 'FAILED', detail]),
        ],
      }),
    ),
  );
}
