// What lies round a point of the real domain, in each reading of its walls.
import { inverseOf, isPulled } from '@seqls/curved';
import { barycentricIn, type Elements, onSubmesh, type Point } from '@seqls/elements';
import type { Equation } from '@seqls/problem';
import { once } from '../once.ts';
import { type Ball, ballAround, facesThrough, type Site, starOf } from './ball.ts';
import { placer } from './places.ts';
import { minus, norm, type Vector } from './vectors.ts';

/** A face on which u is held, or else a ball if one serves. */
export interface Surroundings {
  /** The solved ones, with the equation through the walls' own polynomials. */
  readonly elements: Elements;
  readonly isRival: boolean;
  /** Where the point lies, and how far it was moved to lie on a wall. */
  readonly site: Site;
  readonly moved: number;
  readonly star: ReadonlyMap<number, Point>;
  readonly held?: number;
  readonly ball?: Ball;
}

const withEquation = (elements: Elements, equation?: Equation): Elements =>
  equation ? { ...elements, equation: onSubmesh(equation) } : elements;

/** An equation with no formulas is the last of an iteration, and gives estimates only. */
const leewayOf = ({ equation }: Elements) => equation.formulas && equation.leeway;

const exactOf = once((own: Elements) => withEquation(own, leewayOf(own)?.exact()));

const rivalOf = once((own: Elements) => {
  const rival = leewayOf(own)?.rival();
  if (!rival || !isPulled(rival)) return undefined;
  const elements = withEquation(own, rival.leeway?.exact() ?? rival);
  return { elements, inverse: inverseOf(rival.curved.exact()) };
});

/** Finds something once for each point in each mesh. */
function oncePerSite<Found>(find: (elements: Elements, site: Site) => Found) {
  const tableOf = once<Elements, WeakMap<Vector, Found>>(() => new WeakMap());
  return (elements: Elements, site: Site): Found => {
    const known = tableOf(elements);
    if (!known.has(site.point)) known.set(site.point, find(elements, site));
    return known.get(site.point) as Found;
  };
}

export const surroundingsOf = oncePerSite((own, site) => around(exactOf(own), site, false));

/**
 * In the other reading of unsettled walls, unless the point sees none. A probe stays in its place, unless
 * u is held there, or that reading has no such place.
 */
export const rivalSurroundingsOf = oncePerSite((own, given): Surroundings | undefined => {
  const rival = rivalOf(own);
  if (!rival) return undefined;
  const { elements, site, star, held, ball } = surroundingsOf(own, given);
  const isSeen = [...(ball?.cells ?? star).keys()].some((cell) =>
    [elements, rival.elements].some((reading) => isBent(reading, cell)),
  );
  if (!isSeen) return undefined;
  const place = given.fixedAt && held === undefined ? rival.inverse(given.fixedAt) : undefined;
  return around(rival.elements, place ? { cell: place.simplex, point: place.point } : site, true);
});

const isBent = ({ equation }: Elements, cell: number): boolean =>
  isPulled(equation) && equation.curved.map.nets.has(cell);

function around(elements: Elements, given: Site, isRival: boolean): Surroundings {
  const { dirichlet, floating = [] } = elements.equation;
  const site = onWall(elements, given);
  const star = starOf(elements, site);
  const held = facesThrough(elements, star).find((face) =>
    [dirichlet, ...floating].some(({ faces }) => faces.includes(face)),
  );
  const ball = held === undefined ? ballAround(elements, placer(elements), star) : undefined;
  const moved = norm(minus(site.point, given.point));
  return { elements, isRival, site, moved, star, held, ball };
}

/** No coordinates lie exactly on a curve. Those within this share of a simplex's height of one stand for it. */
const ON_WALL = 1e-6;

function onWall(elements: Elements, site: Site): Site {
  const { mesh, faces, equation } = elements;
  const { cell, point } = site;
  if (!isBent(elements, cell)) return site;
  const weights: Vector = barycentricIn(elements, cell, point).map((weight, a) => {
    const face = faces[(mesh.dim + 1) * cell + a];
    const isWall = mesh.faceCells[2 * face + 1] < 0 || equation.interfaces[face];
    return isWall && weight < ON_WALL ? 0 : weight;
  });
  if (!weights.includes(0)) return site;
  const total = weights.reduce((sum, weight) => sum + weight);
  const { straight } = placer(elements).inCell(cell, [weights.map((weight) => weight / total)]);
  return { cell, point: straight[0] };
}
