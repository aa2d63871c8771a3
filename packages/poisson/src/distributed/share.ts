import type { Engine } from '@seqls/assembly';
import { curvedPart, isPulled, pullBack } from '@seqls/curved';
import { onDescendant } from '@seqls/elements';
import { examine, type Examined, examinedOnPart, facePairsOf } from '@seqls/diffusion';
import { InputError } from '@seqls/mesh';
import { cellCountOf } from '@seqls/mesh/parts';
import type { Equation } from '@seqls/problem';
import type { Clock } from '../clock.ts';
import { type Domain, domainOf, refinedAll } from '../geometry/domain.ts';
import { equationOn } from '../geometry/equation.ts';
import { fittedBeforeRefinement } from '../geometry/fitting.ts';
import { mended } from '../geometry/mending.ts';
import { mostCells } from '../problem/capacity.ts';
import type { CheckedProblem } from '../problem/problem.ts';
import { ranksOf } from './partition.ts';
import { usesLeastSquares } from './scope.ts';
import { picksOthers } from './selections.ts';
import { type Subdomain, subdomainOf } from './subdomain.ts';

/** What one rank solves on. */
export interface Share {
  readonly domain: Domain;
  readonly examined: Examined;
  /** The equation on the rank's part, with this value for t. */
  equationAt(time: number): Equation;
  /** The domain that was divided, each cell's parent there, and how often it was refined since. */
  readonly whole: Domain;
  readonly parents: Int32Array;
  readonly refinements: number;
}

interface Sharing {
  readonly engine: Engine;
  readonly clock: Clock;
  /** Layers of ghosts beyond those that patches usually need. */
  readonly spareLayers: number;
}

/** With fewer cells for each rank, the parts would be uneven and mostly ghosts. */
const FEWEST_CELLS = 200;

/**
 * Every rank binds the problem on the whole mesh, keeps its part, and refines that. The whole mesh
 * is refined first for as long as the finer one would pose another problem.
 */
export async function distribute(problem: CheckedProblem, sharing: Sharing): Promise<Share> {
  const { engine, clock } = sharing;
  let whole = fittedBeforeRefinement(domainOf(problem), problem, engine);
  for (let left = problem.refine ?? 0; ; left--) {
    const mayDivide = !whole.curved && whole.mesh.cellCount >= FEWEST_CELLS * engine.size;
    const share = (left === 0 || mayDivide) && (await dividedAt(whole, left, problem, sharing));
    if (share) return share;
    clock.stage('refinement');
    whole = mended(refinedAll(whole, 1), problem);
  }
}

/** Gives nothing if the whole mesh must be refined first. */
async function dividedAt(
  whole: Domain,
  refinements: number,
  problem: CheckedProblem,
  { engine, clock, spareLayers }: Sharing,
): Promise<Share | undefined> {
  clock.stage('setup');
  const examined = await ofWhole(whole, refinements, problem);
  if (!examined) return undefined;

  clock.stage('partition');
  const { equation } = examined;
  const { mesh } = equation;
  const depth = ghostLayersFor(examined, problem) + spareLayers;
  const own = subdomainOf(
    equation,
    { team: engine, ranks: ranksOf(mesh, engine) },
    { depth, refinements },
  );
  if (refinements > 0 && picksOthers(mesh, own, problem)) return undefined;

  clock.cells = cellCountOf(own.mesh);
  const curved = whole.curved && curvedPart(whole.curved, own);
  const restricted = (all: Equation): Equation =>
    curved && isPulled(all) ? pullBack(onPart(all.original, own), curved) : onPart(all, own);
  return {
    domain: { mesh: own.mesh, curved, whole },
    examined: examinedOnPart(examined, restricted(equation), own),
    equationAt: (instant) => restricted(equationOn(whole, { ...problem, instant })),
    whole,
    parents: own.cells,
    refinements,
  };
}

/** A rank needs the patches of its first layer, and to see beyond them. Few need more than this. */
const PATCH_LAYERS = 4;

function ghostLayersFor(examined: Examined, problem: CheckedProblem): number {
  const { equation } = examined;
  const { flux, pressure } = problem;
  const fitsFlux = usesLeastSquares(examined, problem) && flux === 'patch';
  if (fitsFlux || pressure === 'patch') return PATCH_LAYERS;
  // The order of a joined face's corners, and the cut of a polyhedron, depend on the cells around.
  const { dim, simplicial } = equation.mesh;
  return facePairsOf(equation).length > 0 || (dim === 3 && !simplicial) ? 2 : 1;
}

/** The whole as examined, if it holds as well after so many refinements. */
async function ofWhole(
  whole: Domain,
  refinements: number,
  problem: CheckedProblem,
): Promise<Examined | undefined> {
  try {
    const examined = await examine(equationOn(whole, problem), { ...problem, evolving: true });
    const { equation, singularities } = examined;
    return refinements > 0 && (equation.mayJumpInCells || singularities.kinks.length > 0)
      ? undefined
      : examined;
  } catch (error) {
    // A finer mesh may have faces that a condition picks, or resolve a source that must balance.
    const { mesh } = whole;
    const mayRetry = refinements > 0 && mesh.cellCount * 2 ** mesh.dim <= mostCells(mesh, problem);
    if (mayRetry && error instanceof InputError) return undefined;
    throw error;
  }
}

function onPart(equation: Equation, own: Subdomain): Equation {
  const all = facePairsOf(equation);
  return onDescendant(equation, own, (pairs) => own.pairs[all.indexOf(pairs)]);
}
