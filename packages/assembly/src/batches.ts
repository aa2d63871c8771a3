import type { Term } from './functional.ts';
import type { Pipeline } from './pipeline.ts';
import { type Placer, placer } from './points.ts';
import { type Samples, samples } from './samples.ts';
import type { Slot } from './slot.ts';

/** A run of a term's sites with their quadrature points. Its arrays lie in its slot. */
export interface Batch {
  /** The place of the first site in the term. */
  readonly start: number;
  readonly term: Term;
  readonly slot: Slot;
  readonly sites: Int32Array;
  readonly sides: number;
  /** Each site's cell on each side. */
  readonly cells: Int32Array;
  readonly pointStart: Int32Array;
  /** The most points on any site of the term. */
  readonly mostPoints: number;
  readonly weights: Float64Array;
  readonly at: Samples;
}

/** Enough points to hide the cost of a task, and few enough to stay in the cache. */
const POINTS = 3072;

/** Successive batches come from this many far-apart stretches, and so seldom share an unknown. */
const LANES = 8;

/** The term's batches, in an order that depends on the term alone. */
export function* batches(term: Term, pipeline: Pipeline): Generator<Batch> {
  const points = placer(term);
  const starts = [0];
  let mostPoints = 0;
  for (let k = 0, used = 0; k < term.sites.length; k++) {
    const count = points.count(term.sites[k]);
    mostPoints = Math.max(mostPoints, count);
    if (used > 0 && used + count > POINTS) [starts[starts.length], used] = [k, 0];
    used += count;
  }
  const length = Math.ceil(starts.length / LANES);
  for (let step = 0; step < length && mostPoints > 0; step++) {
    for (let i = step; i < starts.length; i += length) {
      const sites = term.sites.subarray(starts[i], starts[i + 1]);
      yield { start: starts[i], ...fill(term, sites, points, mostPoints, pipeline.take()) };
    }
  }
}

function fill(
  term: Term,
  run: Int32Array,
  points: Placer,
  mostPoints: number,
  slot: Slot,
): Omit<Batch, 'start'> {
  const { mesh, on } = term;
  const room = Math.max(POINTS, mostPoints);
  const sides = on === 'interior faces' ? 2 : 1;
  const sites = slot.int32('sites', room).subarray(0, run.length);
  const cells = slot.int32('cells', 2 * room).subarray(0, sides * run.length);
  const pointStart = slot.int32('point starts', room + 1);
  const faces = on === 'cells' ? undefined : slot.int32('point faces', room);
  const pointCells = Array.from({ length: sides }, (_, side) => slot.int32(`side ${side}`, room));

  sites.set(run);
  for (let k = 0; k < run.length; k++) pointStart[k + 1] = pointStart[k] + points.count(run[k]);
  if (faces) spread(sites, 0, 1, pointStart, faces);
  else cells.set(run);
  for (let side = 0; side < sides; side++) {
    for (let k = 0; faces && k < run.length; k++) {
      cells[sides * k + side] = mesh.faceCells[2 * run[k] + side];
    }
    spread(cells, side, sides, pointStart, pointCells[side]);
  }

  const column = (): Float64Array => slot.column(room);
  const coordinates = Array.from({ length: mesh.dim }, column);
  const normals = faces && coordinates.map(column);
  const weights = column();
  points.place(run, pointStart, { coordinates, normals: normals ?? [], weights });
  const count = pointStart[run.length];
  const at = samples(mesh, { count, coordinates, faces, normals }, pointCells, column);
  return { term, slot, sites, sides, cells, pointStart, mostPoints, weights, at };
}

/** Repeats `values[first + k · step]` for each point of site k. */
function spread(
  values: Int32Array,
  first: number,
  step: number,
  starts: Int32Array,
  out: Int32Array,
): void {
  for (let i = first, k = 0, p = 0; i < values.length; i += step, k++) {
    for (const end = starts[k + 1]; p < end; p++) out[p] = values[i];
  }
}
