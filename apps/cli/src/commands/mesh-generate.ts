import {
  box,
  type BoxOptions,
  InputError,
  lShape,
  type Mesh,
  rectangle,
  type RectangleOptions,
  tetrahedralize,
  triangulate,
  voronoi,
} from '@seqls/mesh';
import { Inputs } from '../input/inputs.ts';
import { refinerOf } from '../input/meshes.ts';
import { choice, integer, integers, optional, point, refuse } from '../input/values.ts';
import { saveMesh } from '../output/meshes.ts';

const SPECIAL = ['seed', 'iterations', 'shape', 'min', 'max'] as const;
type Special = (typeof SPECIAL)[number];

interface Flags extends Partial<Record<Special | 'domain' | 'cells' | 'refine' | 'walls', string>> {
  readonly out: readonly string[];
}

/** Refuses a flag that would have no effect. */
function allow(flags: Flags, subject: string, ...allowed: Special[]): void {
  const idle = SPECIAL.find((name) => flags[name] !== undefined && !allowed.includes(name));
  if (idle) throw new InputError(`--${idle}: does not apply to ${subject}. Leave it out.`);
}

const seeded = ({ cells, seed }: Flags) => ({
  cells: integer('--cells', cells, 1) ?? 1000,
  seed: integer('--seed', seed, 0),
});

const planar = ({ domain = 'square' }: Flags) =>
  choice('--domain', domain, ['square', 'l-shape', 'disc']);

function grid(flags: Flags): Mesh {
  const counts = integers('--cells', flags.cells, 1) ?? [20];
  const { domain: name = counts.length === 3 ? 'cube' : 'square' } = flags;
  const domain = choice('--domain', name, ['square', 'l-shape', 'cube']);
  const planarShape = (text: string) => choice('--shape', text, ['triangle', 'quadrilateral']);
  if (domain === 'l-shape') {
    allow(flags, 'a grid on the L-shape', 'shape');
    const cells = integer('--cells', flags.cells, 1) ?? counts[0];
    return lShape({ cells, shape: optional(flags.shape, planarShape) });
  }
  allow(flags, 'a grid', 'shape', 'min', 'max');
  const dim = domain === 'cube' ? 3 : 2;
  if (counts.length !== 1 && counts.length !== dim) {
    refuse('--cells', `one number or ${dim}, for a ${domain}`, counts.join());
  }
  const options = {
    cells: counts.length === 1 ? Array(dim).fill(counts[0]) : counts,
    min: optional(flags.min, (text) => point('--min', text)),
    max: optional(flags.max, (text) => point('--max', text)),
    shape: optional(flags.shape, (text) =>
      dim === 2 ? planarShape(text) : choice('--shape', text, ['tetrahedron', 'hexahedron']),
    ),
  } as unknown;
  return dim === 2 ? rectangle(options as RectangleOptions) : box(options as BoxOptions);
}

const GENERATORS: Record<string, (flags: Flags) => Mesh> = {
  triangles(flags) {
    allow(flags, 'triangles', 'seed');
    return triangulate({ ...seeded(flags), domain: planar(flags) });
  },
  voronoi(flags) {
    allow(flags, 'a Voronoi mesh', 'seed', 'iterations');
    const iterations = integer('--iterations', flags.iterations, 0);
    return voronoi({ ...seeded(flags), domain: planar(flags), iterations });
  },
  tetrahedra(flags) {
    allow(flags, 'tetrahedra', 'seed');
    choice('--domain', flags.domain ?? 'cube', ['cube']);
    return tetrahedralize(seeded(flags));
  },
  grid,
};

/** `seqls mesh generate` */
export async function run(kind: string, flags: Flags): Promise<void> {
  const generate = GENERATORS[choice('the kind of mesh', kind, Object.keys(GENERATORS))];
  const refined = refinerOf(flags);
  await saveMesh(flags.out, new Inputs(), () => refined(generate(flags)));
}
