import { type Data, type Elements, sampledMean } from '@seqls/elements';
import { cellCountOf, ownsCell } from '@seqls/mesh/parts';
import type { Norms } from '@seqls/problem';
import { traceConstant } from '../robin.ts';
import { cornerOpposite, cornersOf, edgeLength, facesOf, stretchedIn } from './edges.ts';
import type { Enclosed } from './enclosed.ts';

// Poincaré's inequality charges a load r in a thin simplex with the simplex's length. But r is the
// divergence of e∫r ds, taken along the lines x + se that are parallel to a short edge e. That field
// leaves through one face, with a density whose root mean square is Φ over the face's measure. The next
// simplex K passes it on along an edge e′, as a field of norm Φ|e′|/√(d|K|), and so on across the layer.
// In the last, the trace inequality takes the density less its mean, and the mean is an imbalance.

/** What the flux may leave unbalanced of the source in a stretched simplex. */
interface Residue {
  readonly cell: number;
  /** Bounds on its L2 norm, and on its integral. */
  readonly norm: number;
  readonly imbalance: number;
  /** Set if it is a pole's formula, less a polynomial of this L2 norm. */
  readonly pole?: Norms['across'] & { readonly polynomial: number };
}

/** For each simplex, what becomes of some residues that are carried across their layers. */
export interface Crossings {
  /** The effect that Poincaré's inequality gave its residue, if that is carried away. */
  readonly reliefs: Float64Array;
  /** The energy norm of the fields that run through it. */
  readonly effects: Float64Array;
  /** The imbalance that it receives, less that which it gives. */
  readonly imbalances: Float64Array;
  /** The Φ that starts in it. */
  readonly flows: Float64Array;
}

/** Passing through a simplex: the face by which a field leaves, and its energy norm there for Φ = 1. */
interface Step {
  readonly cell: number;
  readonly exit: number;
  readonly cost: number;
}

/** The steps of a field, of which the last has no exit, and the sum of their costs. */
interface Way {
  readonly steps: readonly Step[];
  readonly cost: number;
}

/** Residues stay where they are if all like them would add less than this share of the gap. */
const FAINT = 0.1;

/** What quadrature may have missed in each simplex, of the integral and the L2 norm of its residue. */
type Missed = Readonly<Record<'imbalances' | 'remainders', Float64Array>>;

/** Carries each residue out of its layer, if that lowers its effect on a bound with this gap. */
export function crossLayers(
  elements: Elements,
  enclosed: Enclosed,
  data: Data,
  missed: Missed,
  gap: number,
): Crossings | undefined {
  const { mesh, diameters } = elements;
  const faint = (FAINT * gap) / Math.sqrt(cellCountOf(mesh));
  const known = new Map<number, Step>();
  const isStretched = stretchedIn(elements);
  const stepFrom = (cell: number, corner: number): Step | undefined => {
    if (!isStretched(cell)) return undefined;
    const key = cell * mesh.vertexCount + corner;
    if (!known.has(key)) known.set(key, shortestStep(elements, cell, corner));
    return known.get(key);
  };
  let found: Crossings | undefined;
  for (const residue of residuesOf(elements, enclosed, data, missed)) {
    const { cell, norm, imbalance } = residue;
    const relief = (diameters[cell] / Math.PI) * norm;
    const inPlace =
      relief + (imbalance * diameters[cell]) / (mesh.dim * Math.sqrt(mesh.cellMeasures[cell]));
    if (inPlace <= faint) continue;
    const { flow, steps, cost } = Array.from(cornersOf(mesh, cell), (corner) => {
      const first = stepFrom(cell, corner) as Step;
      const flow = flowOf(elements, residue, [corner, cornerOpposite(mesh, cell, first.exit)]);
      return { flow, ...wayOf(elements, first, stepFrom, inPlace / flow) };
    }).reduce((a, b) => (b.flow * b.cost < a.flow * a.cost ? b : a));
    // The fields of the simplices that it passes run along with it, so norms add and not their squares.
    if (!(flow * cost * Math.sqrt(steps.length) < inPlace)) continue;
    found ??= emptyCrossings(mesh.cellCount);
    found.reliefs[cell] = relief;
    found.flows[cell] = flow;
    found.imbalances[cell] -= imbalance;
    found.imbalances[steps[steps.length - 1].cell] += imbalance;
    for (const step of steps) found.effects[step.cell] += flow * step.cost;
  }
  return found;
}

/**
 * What stands for a pole's root mean square in Poincaré's inequality. Each level of its layer is the base of a
 * cone within the simplex that has at least half the simplex's height, and the trace inequality holds on that.
 */
export function strengthAcross({ heights, integral }: NonNullable<Norms['across']>): number {
  const dim = heights.length - 1;
  const mean = integral / (Math.max(...heights) - Math.min(...heights));
  return Math.sqrt(2 * dim * (dim + 2 * Math.PI)) * mean;
}

/** A sliver of other data has no L2 norm among these, so its simplex is left out. */
function* residuesOf(
  elements: Elements,
  { source = [], misfits }: Enclosed,
  data: Data,
  { imbalances, remainders }: Missed,
): Generator<Residue> {
  const { mesh } = elements;
  const isStretched = stretchedIn(elements);
  for (let cell = 0; data.sampled && cell < source.length; cell++) {
    const own = source[cell];
    if (!own || own.misfit || misfits?.[cell]) continue;
    if (!isStretched(cell) || !ownsCell(mesh, cell)) continue;
    const across = data.reacting ? undefined : own.pole?.across;
    yield {
      cell,
      norm: (data.remainders?.[cell] ?? 0) + remainders[cell],
      imbalance: imbalances[cell],
      pole: across && {
        ...across,
        polynomial: projectionNorm(elements, data, cell),
      },
    };
  }
}

/** The L2 norm of the source's projection, without the level that makes floating data compatible. */
function projectionNorm(elements: Elements, { moments }: Data, cell: number): number {
  const [measure, each] = [elements.mesh.cellMeasures[cell], elements.fluxBasis.cellMoments];
  const higher = moments.subarray(each * cell + 1, each * (cell + 1));
  return Math.hypot(measure * sampledMean(elements, cell), ...higher) / Math.sqrt(measure);
}

function emptyCrossings(count: number): Crossings {
  const [reliefs, effects, imbalances, flows] = [0, 1, 2, 3].map(() => new Float64Array(count));
  return { reliefs, effects, imbalances, flows };
}

/** Φ for the lines along an edge: by Cauchy and Schwarz, or by the pole's integral across its layer. */
function flowOf({ mesh }: Elements, { cell, norm, pole }: Residue, edge: number[]): number {
  const size = mesh.dim * mesh.cellMeasures[cell];
  if (!pole) return Math.sqrt(size) * norm;
  const [from, to] = edge.map((v) => pole.heights[cornersOf(mesh, cell).indexOf(v)]);
  const across = (size * pole.integral) / Math.abs(to - from) + Math.sqrt(size) * pole.polynomial;
  return across < Math.sqrt(size) * norm ? across : Math.sqrt(size) * norm;
}

/** Along the shortest edge at a corner, to the face that has the corner and not that edge. */
function shortestStep(elements: Elements, cell: number, corner: number): Step {
  const { mesh } = elements;
  const root = Math.sqrt(mesh.dim * mesh.cellMeasures[cell]);
  let step = { cell, exit: -1, cost: Infinity };
  for (const exit of facesOf(mesh, cell)) {
    const end = cornerOpposite(mesh, cell, exit);
    const cost = end === corner ? Infinity : edgeLength(elements, cell, corner, end) / root;
    if (cost < step.cost) step = { cell, exit, cost };
  }
  return step;
}

/** Goes on from a step for as long as that could cost less than `most`, and ends where it is cheapest to. */
function wayOf(
  elements: Elements,
  first: Step,
  stepFrom: (cell: number, corner: number) => Step | undefined,
  most: number,
): Way {
  const { mesh } = elements;
  const steps = [first];
  let best = { count: 0, last: first, cost: Infinity };
  for (let step = first, spent = first.cost; spent < Math.min(most, best.cost);) {
    const { cell: from, exit } = step;
    const cell = mesh.faceCells[2 * exit + Number(mesh.faceCells[2 * exit] === from)];
    if (cell < 0 || !ownsCell(mesh, cell)) break;
    const cost = traceConstant(elements, exit, cell) / Math.sqrt(mesh.faceMeasures[exit]);
    if (spent + cost < best.cost)
      best = { count: steps.length, last: { cell, exit: -1, cost }, cost: spent + cost };
    const next = stepFrom(cell, cornerOpposite(mesh, cell, exit));
    if (!next) break;
    steps.push((step = next));
    spent += step.cost;
  }
  return { steps: [...steps.slice(0, best.count), best.last], cost: best.cost };
}
