import { sidesOf, type Term } from '../../forms/functional.ts';
import { type BatchFields, BatchRecord, PlacementRecord } from '../../kernels.generated.ts';
import { kernels } from './kernels.ts';
import type { Pipeline } from './pipeline.ts';
import { type Placement, placementOf } from './points.ts';
import { type Samples, samples } from '../../forms/samples.ts';
import type { Slot } from './slot.ts';

/** A run of a term's sites with their quadrature points. Its arrays lie in its slot. */
export interface Batch {
  readonly term: Term;
  readonly slot: Slot;
  /** The place of the first site in the term. */
  readonly start: number;
  readonly sites: Int32Array;
  readonly sides: number;
  /** Each site's cell on each side. */
  readonly cells: Int32Array;
  /** The most points on any site of the term. */
  readonly mostPoints: number;
  readonly at: Samples;
  /** Completes the kernel's record of the batch, and returns its address. */
  recordWith(residuals: ResidualFields): number;
}

/** The part of a batch's record that describes its residuals. */
type ResidualFields = Pick<BatchFields, keyof typeof NO_RESIDUALS>;
const NO_RESIDUALS = {
  size: 0,
  rowCount: 0,
  rows: 0,
  sourceCount: 0,
  sources: 0,
  knownCount: 0,
  knowns: 0,
  dataCount: 0,
  data: 0,
  jets: 0,
  table: 0,
};

/** Enough points to hide the cost of a task, and few enough to stay in the cache. */
const POINTS = 4096;

/** The kernels take this many points at once, and so may write beyond the last. */
export const POINTS_AT_ONCE = 8;

/** Successive batches come from this many far-apart stretches, and so seldom share an unknown. */
const LANES = 8;

/** The term's batches, in an order that depends on the term alone. */
export function* batches(term: Term, pipeline: Pipeline): Generator<Batch> {
  if (term.sites.length === 0) return;
  const placement = placementOf(term, pipeline);
  const { starts, mostPoints } = runsOf(term.sites, placement);
  const length = Math.ceil(starts.length / LANES);
  for (let step = 0; step < length; step++) {
    for (let i = step; i < starts.length; i += length) {
      const run = {
        start: starts[i],
        sites: term.sites.subarray(starts[i], starts[i + 1]),
        mostPoints,
      };
      yield fill(term, run, placement, pipeline);
    }
  }
}

function runsOf(
  sites: Int32Array,
  { offsets, density }: Placement,
): { starts: number[]; mostPoints: number } {
  const starts = [0];
  let mostPoints = 0;
  for (let k = 0, used = 0; k < sites.length; k++) {
    const count = Math.round(density * (offsets[sites[k] + 1] - offsets[sites[k]]));
    if (count > mostPoints) mostPoints = count;
    if (used > 0 && used + count > POINTS) {
      starts.push(k);
      used = 0;
    }
    used += count;
  }
  return { starts, mostPoints };
}

function fill(
  term: Term,
  run: Pick<Batch, 'start' | 'sites' | 'mostPoints'>,
  placement: Placement,
  pipeline: Pipeline,
): Batch {
  const { mesh, on } = term;
  const slot = pipeline.take();
  const room = Math.max(POINTS, run.mostPoints) + POINTS_AT_ONCE;
  const sides = sidesOf(term);
  const sites = slot.int32('sites', room).subarray(0, run.sites.length);
  sites.set(run.sites);
  const cells =
    on === 'cells'
      ? sites
      : cellsBeside(sites, sides, mesh.faceCells, slot.int32('cells', 2 * room));
  const pointStart = slot.int32('point starts', room + 1);
  const count = countPoints(sites, placement, pointStart);

  const column = (): Float64Array => slot.column(room);
  const [pointSites, ...pointCells] = ['site', 'first', 'second'].map((name) =>
    slot.int32(name, room),
  );
  const coordinates = Array.from({ length: mesh.dim }, column);
  const normals = on === 'cells' ? undefined : coordinates.map(column);
  const [x, y, z = y] = coordinates;
  const [normalX, normalY, normalZ = normalY] = normals ?? coordinates;
  const geometry = {
    dim: mesh.dim,
    siteCount: sites.length,
    sides,
    sites,
    pointStart,
    cells,
    centroids: pipeline.sharedAddressOf(mesh.cellCentroids),
    weights: column(),
    x,
    y,
    z,
    placement: slot.record('placement', PlacementRecord, {
      ...placement.fields,
      pointSites,
      firstCells: pointCells[0],
      secondCells: pointCells[1],
      normalX,
      normalY,
      normalZ,
    }),
  };
  const recordWith = (residuals: ResidualFields): number =>
    slot.record('batch', BatchRecord, { ...geometry, ...residuals });
  function place(): void {
    if (geometry.placement !== 0) kernels.call.place(recordWith(NO_RESIDUALS));
    geometry.placement = 0;
  }
  const points = { count, coordinates, faces: normals && pointSites, normals };
  const at = samples(mesh, points, pointCells.slice(0, sides), { column, place });
  return { ...run, term, slot, sites, sides, cells, at, recordWith };
}

function cellsBeside(
  faces: Int32Array,
  sides: number,
  faceCells: Int32Array,
  out: Int32Array,
): Int32Array {
  for (let k = 0; k < faces.length; k++) {
    out[sides * k + sides - 1] = faceCells[2 * faces[k] + sides - 1];
    out[sides * k] = faceCells[2 * faces[k]];
  }
  return out.subarray(0, sides * faces.length);
}

function countPoints(
  sites: Int32Array,
  { offsets, density }: Placement,
  starts: Int32Array,
): number {
  for (let k = 0; k < sites.length; k++) {
    starts[k + 1] = starts[k] + Math.round(density * (offsets[sites[k] + 1] - offsets[sites[k]]));
  }
  return starts[sites.length];
}
