import type { Elements, SolveOptions } from '@seqls/elements';
import { namedBoundaries } from '@seqls/diffusion';
import type { Group } from '@seqls/mesh';
import { anywhere, faceTotal } from '@seqls/mesh/parts';
import { adjointSolver, hasStep, outletPieces, outletsOf } from './adjoint.ts';
import { type Gap, indicatorsOf } from './gap.ts';
import { imbalancesOf } from './functionals/error.ts';
import { errorEitherWay } from './leeway/readings.ts';

/** The true outflow −∫flux·n through a boundary lies within `radius` of `midpoint`. */
export interface Interval {
  readonly midpoint: number;
  readonly radius: number;
  /** The part of the radius that is due to the walls' leeway, which a finer mesh may not lower. */
  readonly ofWalls: number;
  /** Its Dirichlet and Robin faces in the mesh as given, and by how much their own outflow was raised. */
  readonly faces: Int32Array;
  readonly correction: number;
  /** Each simplex's part in the squared error of the boundary's adjoint problem. */
  readonly indicators: Float64Array;
}

export interface BoundaryChoice {
  /** The named sets of faces, by default the mesh's own. */
  readonly boundaries?: readonly Group[];
  /** Those of them that should have an interval. By default all do, unless there are many. */
  readonly names?: readonly string[];
  /** Those that have none by default, and do not count among the many. */
  readonly spared?: readonly string[];
}

/** Each interval costs two more solves with the same matrices. So many cost about as much as the rest. */
const MOST_UNASKED = 8;

export async function outflowIntervals(
  gap: Gap,
  flows: Float64Array,
  options: SolveOptions & BoundaryChoice,
): Promise<{ outflow: Map<string, Interval>; omitted: Map<string, string> }> {
  const { elements } = gap.flux;
  const { parent } = elements;
  const { boundaries = parent.boundaries, names, spared = [] } = options;
  const pieces = outletPieces(elements);
  const candidates = [...namedBoundaries({ ...parent, boundaries })]
    .map(([name, members]) => ({
      name,
      members,
      faces: members.filter((face) => pieces.has(face)),
    }))
    .filter(({ faces }) => anywhere(parent, faces.length > 0));

  const unasked = candidates.map(({ name }) => name).filter((name) => !spared.includes(name));
  const [outflow, omitted] = [new Map<string, Interval>(), new Map<string, string>()];
  const adjointOf = adjointSolver(elements, gap.pressure.degree, options, gap);
  let imbalances: Float64Array | undefined;
  for (const { name, members, faces } of candidates) {
    if (!(names ?? (unasked.length > MOST_UNASKED ? [] : unasked)).includes(name)) {
      omitted.set(name, 'It was not asked for. Name it in `bounds`.');
      continue;
    }
    const chosen = new Set([...faces].flatMap((face) => pieces.get(face) ?? []));
    if (hasStep(elements, chosen)) {
      omitted.set(
        name,
        'It touches other Dirichlet faces, and the energy does not bound how the flow divides there.',
      );
      continue;
    }
    const adjoint = await adjointOf(chosen);
    const { correction, ...radii } = errorEitherWay(
      gap,
      adjoint,
      (imbalances ??= imbalancesOf(gap)),
    );
    const midpoint = correction - faceTotal(parent, members, (face) => flows[face]);
    outflow.set(name, { midpoint, ...radii, faces, correction, indicators: indicatorsOf(adjoint) });
  }
  return { outflow, omitted };
}

/**
 * The flows, with each interval's correction spread over its faces. With no reaction, those of all
 * outlets would sum to zero, so the outlets that have no interval share what the others have left.
 */
export function correctedFlows(
  elements: Elements,
  own: Float64Array,
  intervals: readonly Interval[],
): Float64Array {
  const { parent } = elements;
  const flows = own.slice();
  const countOf = (faces: Iterable<number>): number => faceTotal(parent, faces, () => 1);
  const rest = new Set(outletsOf(elements).map((face) => elements.submesh.faces[face]));
  function spread(faces: readonly number[], outflow: number): void {
    const [gross, count] = [
      faceTotal(parent, faces, (face) => Math.abs(own[face])),
      countOf(faces),
    ];
    for (const face of faces)
      flows[face] -= outflow * (gross > 0 ? Math.abs(own[face]) / gross : 1 / count);
  }
  let total = 0;
  const counted = intervals.map((interval) => ({ ...interval, count: countOf(interval.faces) }));
  for (const { faces, correction } of counted.sort((a, b) => a.count - b.count)) {
    // Of boundaries that overlap, the smaller ones count.
    if (
      anywhere(
        parent,
        faces.some((face) => !rest.has(face)),
      )
    )
      continue;
    for (const face of faces) rest.delete(face);
    spread([...faces], correction);
    total += correction;
  }
  const periodic = new Set(
    elements.mesh.boundaryFaces
      .filter((face) => elements.partners[face] >= 0)
      .map((face) => elements.submesh.faces[face]),
  );
  if (!elements.reaction)
    spread(
      [...rest].filter((face) => !periodic.has(face)),
      -total,
    );
  return flows;
}
