import { coarsenessAt, type Gap, rangeOf, roomAt, type Site } from '@seqls/bounds';
import { barycentricIn, type Elements, pressurePolynomials, simplicesAt } from '@seqls/elements';
import { evaluator } from '@seqls/spaces';
import type { Assessment } from '../adaptivity/goals.ts';
import type { Domain } from '../geometry/domain.ts';
import type { Part } from '../report/parts.ts';
import { type Spot, spotOn } from './sites.ts';

/**
 * What a move may lose of an extreme at most, as a share of the range: to a side of its simplex, and to a wall.
 * Neither may lose more than the squared gap, which is about what the interval is wide.
 */
const MOST_LOSS = { within: 2e-5, toWall: 4e-4 };

const ROUNDING = 1e-13;

/** A move must widen the ball of the proof by this factor. */
const ROOMIER = 1.5;

/**
 * Where u levels off against a wall, the extreme of a polynomial lies a little beside it. A place on the wall
 * that has as good a value is the better one, and needs no tiny cells for its proof. So is an
 * `earlier` place, round which such cells have been made. The `loss` is by how much
 * the pressure is less extreme there.
 */
export function settled(
  domain: Domain,
  { pair, gap }: Assessment,
  part: Part,
  spot: Spot,
  earlier?: Site,
): Spot {
  const { elements } = pair.pressure;
  const valueAt = pressureOf(pair);
  const lossAt = (site: Site): number => Math.abs(valueAt(site) - valueAt(spot));
  const serving = (sites: readonly Site[], most: number): Site[] =>
    sites
      .filter((site) => lossAt(site) <= Math.min(most, gap ** 2 + ROUNDING) * rangeOf(pair))
      .flatMap((site) => within(elements, part, site) ?? []);

  let best = serving(onSurface(elements, spot), MOST_LOSS.within).at(0) ?? spot;
  for (;;) {
    const { radius, beside } = roomAt(elements, best);
    const next = serving(beside, MOST_LOSS.toWall).find(
      (own) => roomAt(elements, own).radius > ROOMIER * radius,
    );
    if (!next) break;
    best = next;
  }
  if (earlier && coarsenessAt(elements, best))
    best = serving([earlier], MOST_LOSS.toWall).at(0) ?? best;
  return best === spot ? spot : { ...spotOn(domain, best), loss: lossAt(best) };
}

/**
 * An estimate of how much more extreme u is elsewhere than at a spot, where it has about this value. The pressure's
 * error e shifts its extreme. That loses up to 2e along a ridge, and about 4e²/D where it falls by D across a simplex.
 */
export function misplacementOf(pair: Gap, spot: Spot, value: number): number {
  const { elements } = pair.pressure;
  const { dim, vertices } = elements.mesh;
  const valueAt = pressureOf(pair);
  const own = valueAt(spot);
  const corners = simplicesAt(elements, spot.point, spot.cell).flatMap((cell) =>
    Array.from(elements.corners.subarray((dim + 1) * cell, (dim + 1) * (cell + 1)), (v) => {
      const point = [...vertices.subarray(dim * v, dim * (v + 1))];
      const distance = Math.hypot(...point.map((x, c) => x - spot.point[c]));
      return { distance, fall: Math.abs(valueAt({ cell, point }) - own) };
    }),
  );
  const reach = Math.max(...corners.map(({ distance }) => distance));
  const far = corners.filter(({ distance }) => distance >= reach / 2);
  const noise = 2 * Math.abs(value - own);
  const least = Math.min(...far.map(({ fall }) => fall));
  return (spot.loss ?? 0) + (noise && noise * Math.min(1, noise / least));
}

const pressures = new WeakMap<Gap, (site: Site) => number>();

function pressureOf(pair: Gap): (site: Site) => number {
  if (!pressures.has(pair)) {
    const jet = new Float64Array(4);
    const evaluate = evaluator(pressurePolynomials(pair.pressure));
    pressures.set(pair, ({ cell, point }) => (evaluate(cell, point, jet), jet[0]));
  }
  return pressures.get(pair) as (site: Site) => number;
}

/** Near a point of a simplex: a corner, and then a place on an edge and one on a face. */
function onSurface(elements: Elements, { cell, point }: Site): Site[] {
  const { dim, vertices } = elements.mesh;
  const weights = barycentricIn(elements, cell, point);
  const order = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
  const coordinate = (a: number, c: number): number =>
    vertices[dim * elements.corners[(dim + 1) * cell + a] + c];
  return point.map((_, last) => {
    const kept = order.slice(0, last + 1);
    const total = kept.reduce((sum, a) => sum + weights[a], 0);
    const along = (c: number): number =>
      kept.reduce(
        (x, a) => x + (weights[a] / total) * (coordinate(a, c) - coordinate(kept[0], c)),
        coordinate(kept[0], c),
      );
    return { cell, point: point.map((_, c) => along(c)) };
  });
}

/** The same point in a simplex of a part, if it lies in that part. */
function within(
  elements: Elements,
  { of, members }: Part,
  { cell, point }: Site,
): Site | undefined {
  const { submesh, faces } = elements;
  const holds = (own: number): boolean =>
    of === 'cells'
      ? members.includes(submesh.cells[own])
      : barycentricIn(elements, own, point).some(
          (weight, a) =>
            weight < 1e-9 && members.includes(submesh.faces[faces[(point.length + 1) * own + a]]),
        );
  const holder = simplicesAt(elements, point, cell).find(holds);
  return holder === undefined ? undefined : { cell: holder, point };
}
