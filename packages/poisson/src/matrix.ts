import { sum } from '@seqls/assembly';
import { type Conductances, conductancesBetween } from '@seqls/bounds';
import { type Elements, elementsOf, onCells } from '@seqls/elements';
import { namedBoundaries, type Examined } from '@seqls/diffusion';
import { components, type Group, InputError, type MeshSummary, summarize } from '@seqls/mesh';
import { adapt } from './adaptivity/adapt.ts';
import type { Goal } from './adaptivity/goals.ts';
import { examinedOn } from './attempt.ts';
import { doubtCaution, doubtOf, wallCautions } from './geometry/cautions.ts';
import type { Domain } from './geometry/domain.ts';
import { mended } from './geometry/mending.ts';
import { withMesh } from './geometry/meshing.ts';
import { type Job, runOnce } from './job.ts';
import type { CheckedProblem, DrawnProblem, Problem } from './problem/problem.ts';
import { boundariesOf } from './report/boundaries.ts';

/** The conductances between boundaries, as plain data. With a permittivity for κ they are capacitances. */
export interface ConductanceMatrix {
  readonly mesh: MeshSummary;
  readonly boundaries: readonly string[];
  /** Entry (i, j) flows in through boundary i when u is 1 on boundary j, and all other data is 0. */
  readonly matrix: readonly (readonly number[])[];
  /** For each entry, an interval that holds the true one. */
  readonly bounds: readonly (readonly (readonly [low: number, high: number])[])[];
  /** Where curved walls allow no proof the `bounds` are infinite, and these ranges are estimates. */
  readonly estimate?: ConductanceMatrix['bounds'];
  /** Present with a tolerance: whether each interval's radius is within that share of its entry. */
  readonly met?: boolean;
  readonly warnings: readonly string[];
}

/**
 * The matrix between the named boundaries, by default all that have Dirichlet, Robin or floating
 * conditions. A floating one that is not named goes on floating, and other given values count as 0.
 * It takes one factorisation of each step, with the conservative flux.
 */
export async function conductanceMatrix(
  stated: Problem | DrawnProblem,
  { boundaries: names }: { readonly boundaries?: readonly string[] } = {},
): Promise<ConductanceMatrix> {
  const given = await withMesh(stated);
  if (
    given.method === 'dls' ||
    given.scheme === 'paper' ||
    ![undefined, 'auto', 'conservative'].includes(given.flux)
  ) {
    throw new InputError(
      'A conductance matrix needs the conservative flux. Leave out the keys "flux", "method" and "scheme".',
    );
  }
  const problem = { ...grounded(given, names), estimate: true, bounds: names };
  return runOnce({ ...problem, flux: 'conservative' }, async (start, job) => {
    const { tolerance } = problem;
    if (!tolerance) return reportOf(await matrixOn(start, job), job.problem);
    const [found, { worst }] = await adapt(start, { ...job, tolerance }, async (domain) => {
      const own = await matrixOn(domain, job);
      return [own, goalsOf(own, tolerance)];
    });
    return reportOf(found, job.problem, worst.error <= tolerance);
  });
}

/** The problem with nothing to drive it, and with its floating terminals held at a value. */
function grounded(problem: Problem, names?: readonly string[]): Problem {
  const entries = Object.entries(problem.boundary ?? {}).map(([name, entry]) => {
    const isTerminal = entry.floating !== undefined && (names?.includes(name) ?? true);
    return [name, isTerminal ? { ...entry, floating: undefined, dirichlet: 0 } : entry] as const;
  });
  return {
    ...problem,
    points: undefined,
    boundary: problem.boundary && Object.fromEntries(entries),
  };
}

interface Found extends Conductances {
  readonly domain: Domain;
  readonly examined: Examined;
  readonly elements: Elements;
  readonly terminals: readonly Group[];
}

async function matrixOn(given: Domain, job: Job): Promise<Found> {
  const { problem, clock, systems } = job;
  const domain = mended(given, problem);
  const {
    conservativeDegree: degree,
    pressureDegree = degree + 1,
    solver,
    bounds: names,
  } = problem;
  const examined = await examinedOn(domain, job);
  const { mesh, dirichlet, robin, capacity, nonlinear } = examined.equation;
  if (capacity ?? nonlinear)
    throw new InputError(
      'A conductance matrix needs a steady problem whose data does not depend on u.',
    );
  const outlets = new Set([...dirichlet.faces, ...robin.faces]);
  const all = namedBoundaries({ ...mesh, boundaries: boundariesOf(examined.equation, problem) });
  const chosen =
    names ??
    [...all].filter(([, faces]) => faces.some((face) => outlets.has(face))).map(([name]) => name);
  if (chosen.length === 0)
    throw new InputError('A conductance matrix needs a Dirichlet, Robin or floating boundary.');
  const terminals = [...new Set(chosen)].map((name) => ({
    name,
    members: all.get(name) ?? new Int32Array(),
  }));
  const elements = elementsOf(examined.equation, degree, pressureDegree);
  const options = {
    solver,
    systems,
    degree: elements.reaction?.degree ?? pressureDegree,
    monitor: { stage: clock.stage },
  };
  return {
    domain,
    examined,
    elements,
    terminals,
    ...(await conductancesBetween(elements, terminals, options)),
  };
}

/**
 * One for each column. An entry below the tolerance's share of its two diagonal ones, as that of a
 * shielded pair, counts as that share.
 */
function goalsOf(
  { elements, terminals, midpoints, radii, ofWalls, indicators }: Found,
  tolerance: number,
): Goal[] {
  const sizeOf = (i: number, j: number): number =>
    Math.max(
      Math.abs(midpoints[i][j]),
      tolerance * Math.sqrt(Math.abs(midpoints[i][i] * midpoints[j][j])),
    );
  return terminals.map(({ name }, j) => ({
    subject: name,
    error: Math.max(
      ...radii[j].map((radius, i) => radius && (radius - ofWalls[j][i]) / sizeOf(i, j)),
    ),
    causes() {
      const total = sum(indicators[j]);
      return onCells(elements, indicators[j]).map((cause) => cause && cause / total);
    },
  }));
}

function reportOf(
  { domain, examined, terminals, midpoints, radii, ofWalls, doubt: found }: Found,
  problem: CheckedProblem,
  met = true,
): ConductanceMatrix {
  const { tolerance } = problem;
  const doubt = doubtOf(domain, found);
  const { mesh, warnings } = examined.equation;
  const unmet = `The tolerance ${tolerance} was not met with ${mesh.cellCount} cells. Raise maxCells, the degree or the tolerance.`;
  const worst = (parts: Found['radii']): number =>
    Math.max(...parts.map((row, i) => row[i] && row[i] / Math.abs(midpoints[i][i])));
  const errors = { ofWalls: worst(ofWalls), rest: worst(radii) - worst(ofWalls) };
  const ranges = midpoints.map((row, i) =>
    row.map((entry, j) => [entry - radii[i][j], entry + radii[i][j]] as const),
  );
  return {
    mesh: { ...summarize(mesh), components: components(domain.mesh).count },
    boundaries: terminals.map(({ name }) => name),
    matrix: midpoints,
    bounds: doubt ? ranges.map((row) => row.map(() => [-Infinity, Infinity])) : ranges,
    estimate: doubt ? ranges : undefined,
    met: tolerance === undefined ? undefined : met,
    warnings: [
      ...mesh.notes,
      ...warnings,
      ...(doubt ? [doubtCaution(doubt, problem)] : []),
      ...wallCautions(domain, errors, tolerance),
      ...(met ? [] : [unmet]),
    ],
  };
}
