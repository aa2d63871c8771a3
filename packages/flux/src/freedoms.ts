import { type Singularities } from '@seqls/estimate';
import type { Scales } from '@seqls/assembly';
import { components } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import { type Cut, independentCuts } from './topology.ts';

/** The ways in which a wrong flux can leave every residual small. Each gets an exact constraint. */
export interface Freedoms {
  /** Across each cut the potential could step by any amount. */
  readonly cuts: readonly Cut[];
  /** From each of these sets of cells any amount could leak. */
  readonly leaks: readonly (readonly number[])[];
}

/** The cuts of the whole domain: one for each hole or tunnel, and each further Dirichlet part. */
export function domainCuts(equation: Equation, singularities: Singularities): Cut[] {
  return cutsWithin(equation, singularities, () => true);
}

/**
 * At a high contrast, the cells that conduct better than some level are a domain of their own: the
 * rest is to them a hole. They have their own cuts, and a piece of them that touches no Dirichlet
 * face could give off any net flux.
 */
export function contrastFreedoms(
  equation: Equation,
  scales: Scales,
  singularities: Singularities,
): Freedoms {
  const found = levels(scales).map((level) => {
    const conducts = (cell: number): boolean => scales.conductivity[cell] >= level;
    return {
      cuts: cutsWithin(equation, singularities, conducts),
      leaks: floating(equation, conducts),
    };
  });
  return { cuts: found.flatMap(({ cuts }) => cuts), leaks: found.flatMap(({ leaks }) => leaks) };
}

/** Conductivities that occur, each some factor above the last; six at most. */
function levels({ conductivity, contrast }: Scales): number[] {
  const factor = Math.max(2.5, contrast ** (1 / 6.5));
  if (contrast < factor) return [];
  const sorted = conductivity.toSorted();
  const found = [sorted[0]];
  for (const kappa of sorted) if (kappa >= factor * found[found.length - 1]) found.push(kappa);
  return found.slice(1);
}

function cutsWithin(
  { mesh, dirichlet }: Equation,
  { dirichletSteps }: Singularities,
  within: (cell: number) => boolean,
): Cut[] {
  const { faceCells } = mesh;
  const edges = new Uint8Array(mesh.faceCount);
  for (let face = 0; face < edges.length; face++) {
    const second = faceCells[2 * face + 1];
    if (second >= 0 && within(second) && within(faceCells[2 * face])) edges[face] = 1;
  }
  for (const face of dirichlet.faces) if (within(faceCells[2 * face])) edges[face] = 1;
  const broken = new Set(dirichletSteps.filter(({ atRidge }) => atRidge).map(({ ridge }) => ridge));
  return independentCuts({ mesh, edges, broken });
}

function floating({ mesh, dirichlet }: Equation, within: (cell: number) => boolean): number[][] {
  const { faceCells } = mesh;
  const walls = new Uint8Array(mesh.faceCount).map((_, face) =>
    Number(
      faceCells[2 * face + 1] >= 0 &&
        within(faceCells[2 * face]) !== within(faceCells[2 * face + 1]),
    ),
  );
  const { count, labels } = components(mesh, walls);
  const pieces: number[][] = Array.from({ length: count }, () => []);
  labels.forEach((label, cell) => within(cell) && pieces[label].push(cell));
  for (const face of dirichlet.faces) pieces[labels[faceCells[2 * face]]] = [];
  return pieces.filter((cells) => cells.length > 0);
}
