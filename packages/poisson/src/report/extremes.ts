import { locator, simplicialSubmesh } from '@seqls/mesh';
import { bestOfRanks, summed } from '@seqls/mesh/parts';
import type { Attempt } from '../attempt.ts';
import type { PressureStep } from '../flux/step.ts';
import { trueJets } from '../geometry/carried.ts';
import type { Place } from '../geometry/places.ts';
import type { Corners } from '../solution/corners.ts';
import { type Part, sitesOf } from './parts.ts';
import { rangesOf } from './ranges.ts';
import { type Landscape, type Sites, type Summit, summitOf } from './search.ts';

export interface Extreme {
  readonly value: number;
  /** In the true body. */
  readonly at: readonly number[];
  /**
   * In the straight mesh of the pressure's `field`, which in the default space is the submesh. Among
   * ranks, one has it.
   */
  readonly place?: Place;
}

/** Finds the extremes of a pressure on any part. Ranks must all ask for the same. */
export interface Extremes {
  minimum(part: Part): Extreme;
  maximum(part: Part): Extreme;
  /** Of |∇u|. It is infinite if the part has a corner, and then lies at the one that shows most. */
  steepest(part: Part, corners: Corners): Extreme;
}

export function extremesOf(
  { domain: { curved }, examined }: Pick<Attempt, 'domain' | 'examined'>,
  pressure: Pick<PressureStep, 'equation' | 'field' | 'conforming'>,
): Extremes {
  const { mesh: pieces, basis } = pressure.field;
  const { mesh, source, neumann, reaction } = examined.equation;
  const { dim } = mesh;
  const { jetAt, imageOf } = trueJets(curved, pressure);
  const { lows, highs, slopes } = rangesOf(pressure);
  const jet = new Float64Array(4);
  const isBent = new Uint8Array(pieces.cellCount);
  for (const k of curved?.simplices ?? [])
    isBent[pieces === mesh ? simplicialSubmesh(mesh).cells[k] : k] = 1;

  /** Otherwise the maximum principle holds, and any peak between a lattice's points is the field's error. */
  const isDriven = (sign: number): boolean =>
    !!reaction ||
    [source, neumann.flux].some(({ constant }) => !constant || sign * constant[0] > 0);
  /** By Lebesgue's constant of the lattice, which is at most 2ᵏ⁻¹. */
  const overshootIn = (cell: number): number =>
    ((2 ** (basis.degree - 1) - 1) / 2) * (highs[cell] - lows[cell]);
  const ceilingOf = (sign: number, cell: number): number => (sign > 0 ? highs[cell] : -lows[cell]);
  const signed = (sign: number): Landscape => ({
    dim,
    degree: basis.degree,
    noise: 4 * Number.EPSILON,
    valueAt: (cell, point) => (jetAt(cell, point, jet, false), sign * jet[0]),
    ceiling: (cell) => ceilingOf(sign, cell),
    roof: isDriven(sign) ? (cell) => ceilingOf(sign, cell) + overshootIn(cell) : undefined,
  });
  const slope: Landscape = {
    dim,
    degree: basis.degree,
    noise: 1e-9,
    valueAt(cell, point) {
      jetAt(cell, point, jet, true);
      return Math.sqrt(jet[1] ** 2 + jet[2] ** 2 + jet[3] ** 2);
    },
    ceiling: (cell) => (isBent[cell] ? Infinity : slopes[cell]),
  };

  let last: { part: Part; sites: Sites } | undefined;
  function sitesIn(part: Part): Sites {
    if (last?.part !== part) last = { part, sites: sitesOf(part, mesh, pieces) };
    return last.sites;
  }

  function ofAllRanks(own: Summit | undefined, sign = 1): Extreme {
    const values = Float64Array.of(own?.value ?? -Infinity);
    const place = bestOfRanks(mesh, values)[0] ? own : undefined;
    const at = place ? Float64Array.from(imageOf(place.cell, place.point)) : new Float64Array(dim);
    return { value: sign * values[0] + 0, at: [...summed(mesh, at)], place };
  }

  function steepestCorner(part: Part, { vertices, sources }: Corners): Summit | undefined {
    const source = sources.find(({ cell }) => part.of === 'cells' && part.members.includes(cell));
    if (source) {
      const cell = pieces === mesh ? source.cell : locator(pieces).locate(source.point);
      return { ...source, cell, value: Infinity };
    }
    const { members, cellOf } = sitesIn(part);
    const { offsets, indices } = part.of === 'cells' ? pieces.cellVertices : pieces.faceVertices;
    let best: Summit | undefined;
    for (const site of members) {
      for (let k = offsets[site]; k < offsets[site + 1]; k++) {
        if (!vertices[indices[k]]) continue;
        const point = pieces.vertices.subarray(dim * indices[k], dim * (indices[k] + 1));
        const value = slope.valueAt(cellOf(site), point);
        if (!best || value > best.value) best = { value, cell: cellOf(site), point: [...point] };
      }
    }
    return best;
  }

  const on = (land: Landscape, part: Part) => summitOf(land, sitesIn(part));
  return {
    minimum: (part) => ofAllRanks(on(signed(-1), part), -1),
    maximum: (part) => ofAllRanks(on(signed(1), part)),
    steepest(part, corners) {
      const corner = ofAllRanks(steepestCorner(part, corners));
      return corner.value >= 0 ? { ...corner, value: Infinity } : ofAllRanks(on(slope, part));
    },
  };
}
