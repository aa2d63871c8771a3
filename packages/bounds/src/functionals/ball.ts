import { barycentricIn, type Elements, type Point, simplicesAt } from '@seqls/elements';
import { determinant } from '@seqls/mesh';
import { type Placer, type Places, valuesAt } from './places.ts';
import type { View } from './pieces.ts';
import {
  axes,
  distanceTo,
  dot,
  heightOver,
  longestEdge,
  matrixProduct,
  minus,
  scaled,
  spectralBound,
  times,
  type Vector,
} from './vectors.ts';

/** How near to a point a simplex or a face comes. */
export interface Reach extends Pick<View, 'corners' | 'apex'> {
  readonly distance: number;
}

/**
 * A ball round a point in which walls and interfaces form a cone about it, or nearly so, and κ is nearly a
 * multiple of one tensor in each of its wedges. Lengths are in that tensor's metric.
 */
export interface Ball {
  readonly centre: Vector;
  /** That tensor, with the determinant 1. */
  readonly shape: Vector;
  /** The matrix that takes a step to one whose length is the usual. Its determinant is 1. */
  readonly whitening: Vector;
  readonly radius: number;
  /** Whether it lies on the axis of a body of revolution, so that it is one of three dimensions. */
  readonly isOnAxis: boolean;
  /** Σ κᵢθᵢ over the wedges round the centre. */
  readonly weight: number;
  /**
   * The simplices that it may reach, each with the multiple that stands for its κ and with its θ,
   * and their faces.
   */
  readonly cells: ReadonlyMap<
    number,
    Reach & { readonly width: number; readonly conductivity: number; readonly angle: number }
  >;
  readonly faces: ReadonlyMap<number, Reach>;
  /** The wall or interface that keeps it from being larger, if one does. */
  readonly obstacle?: Reach & { readonly face: number };
}

/** More simplices cost time and gain nothing: in 2D, and in 3D. */
const MOST_CELLS = [300, 1200];

/**
 * Unless the radius is less than so many widths of the widest. Graded or thin cells fill a ball
 * long before that.
 */
const WIDTHS = [1, 2];
const MOST_GRADED = [4800, 20_000];

/** A face is part of the cone if its plane passes the centre by at most this share of its distance. */
const CONICAL = 0.3;

/** κ may change by this share within the ball, and a film's Biot number may be this. */
const [VARIATION, BIOT] = [0.05, 2];

/** Two conductivities that differ by this share are the same but for rounding. */
export const SAME = 1e-10;

/** A point of the straight mesh, and a simplex that holds it. */
export interface Site {
  readonly cell: number;
  readonly point: Vector;
  /** The true place of a probe. Any other point moves with its simplex if the walls are read another way. */
  readonly fixedAt?: Vector;
}

/** The simplices that hold a point, each with the point's barycentric coordinates in it. */
export function starOf(elements: Elements, { cell, point }: Site): Map<number, Point> {
  return new Map(
    simplicesAt(elements, point, cell).map((own) => {
      const weights = barycentricIn(elements, own, point).map((w) => (w < 1e-9 ? 0 : w));
      return [own, weights.map((w) => w / weights.reduce((sum, x) => sum + x))];
    }),
  );
}

/** The faces of a star that hold its point. */
export function facesThrough(
  { faces, mesh }: Elements,
  star: ReadonlyMap<number, Point>,
): number[] {
  return [...star].flatMap(([cell, weights]) =>
    weights.flatMap((w, a) => (w === 0 ? faces[(mesh.dim + 1) * cell + a] : [])),
  );
}

/** Gives nothing where no radial function serves: where unlike tensors meet, or on a contact or periodic side. */
export function ballAround(
  elements: Elements,
  place: Placer,
  star: ReadonlyMap<number, Point>,
): Ball | undefined {
  const { mesh, equation, partners } = elements;
  const { dim } = mesh;
  const through = new Set(facesThrough(elements, star));
  if ([...through].some((face) => partners[face] >= 0)) return undefined;
  const [[first, weights]] = star;
  const [centre] = place.inCell(first, [weights]).images;
  const isOnAxis = !!equation.density && centre[0] <= 1e-9 * mesh.cellCentroids[2 * first];

  /** The true κ a share of the way from a point of a simplex to its centroid. */
  function conductivityAt(cell: number, from: Point, share: number): Vector {
    const places = place.inCell(cell, [from.map((w) => w + share * (1 / (dim + 1) - w))]);
    const [own] = valuesAt(equation.conductivity, places);
    const { volume = 1, jacobian = [1] } = places.map?.[0] ?? {};
    const scale = volume * (isOnAxis ? 2 * Math.PI * places.images[0][0] : 1);
    return axes(dim).flatMap((axis) =>
      times(jacobian, times(own, times(jacobian, axis, true))).map((x) => x / scale),
    );
  }
  const sizeOf = (tensor: Vector): number => determinant(dim, tensor) ** (1 / dim);
  // Any other κ than that at the centre would leave an infinite energy. It is the limit from within a wedge.
  const tensors = Array.from(star, ([cell, own]) =>
    minus(scaled(2, conductivityAt(cell, own, 1e-6)), conductivityAt(cell, own, 2e-6)),
  );
  const shapes = tensors.map((tensor) => tensor.map((x) => x / sizeOf(tensor)));
  const shape = isOnAxis ? axes(dim).flat() : shapes[0];
  if (!shapes.every((own) => Math.hypot(...minus(own, shape)) <= SAME * Math.hypot(...shape)))
    return undefined;
  const whitening = whiteningOf(shape);
  const whitened = (point: Vector): Vector => times(whitening, minus(point, centre));

  const sizes = tensors
    .map(sizeOf)
    .map((size, _, all) => all.find((other) => Math.abs(other - size) <= SAME * size) ?? size);
  const angles = Array.from(star, ([cell, own]) =>
    angleAt(place.inCell(cell, [own, ...axes(dim + 1)]), own, whitening, isOnAxis),
  );
  let limit = Infinity;
  [...star].forEach(([cell, own], k) => {
    const middle = place.inCell(cell, [own.map((w) => (w + 1 / (dim + 1)) / 2)]).images[0];
    const change =
      Math.hypot(...minus(conductivityAt(cell, own, 0.5), tensors[k])) / Math.hypot(...tensors[k]);
    if (change > 1e-9)
      limit = Math.min(limit, (VARIATION * Math.hypot(...whitened(middle))) / change);
  });
  const isOneMaterial = sizes.every((size) => Math.abs(Math.log(size / sizes[0])) < 1e-3);
  function multipleIn(cell: number): number {
    if (isOneMaterial) return sizes[0];
    const own = sizeOf(conductivityAt(cell, axes(dim + 1)[0], 1));
    return sizes.reduce((a, b) =>
      Math.abs(Math.log(b / own)) < Math.abs(Math.log(a / own)) - 1e-3 ? b : a,
    );
  }
  const grown = grow(elements, place, {
    star,
    through,
    whitened,
    stretch: Math.sqrt(spectralBound(matrixProduct(whitening, whitening, true))),
    limit,
    least: Math.min(...sizes) / (isOnAxis ? 0 : 1),
  });
  const starCells = [...star.keys()];
  const cells = new Map(
    Array.from(grown.cells, ([cell, reach]) => {
      const k = starCells.indexOf(cell);
      return [
        cell,
        { ...reach, conductivity: sizes[k] ?? multipleIn(cell), angle: angles[k] ?? 0 },
      ];
    }),
  );
  return { ...grown, cells, centre, shape, whitening, isOnAxis, weight: dot(sizes, angles) };
}

interface Seed {
  readonly star: ReadonlyMap<number, Point>;
  readonly through: ReadonlySet<number>;
  whitened(point: Vector): Vector;
  /** A bound on the factor by which that lengthens a step. */
  readonly stretch: number;
  /** The greatest radius, and the least κ at the centre. */
  readonly limit: number;
  readonly least: number;
}

/** Each wave of faces reaches so much farther than its nearest. */
const WAVE = 1.1;

/** Crosses faces in waves, the nearest first, until it meets one that the ball must stay clear of. */
function grow(
  elements: Elements,
  place: Placer,
  { star, through, whitened, stretch, limit, least }: Seed,
) {
  const {
    mesh,
    equation,
    faces: cellFaces,
    robinFaces,
    neumannFaces,
    partners,
    transfers,
    faceRule,
  } = elements;
  const n = mesh.dim + 1;
  const films = new Map(
    Array.from(robinFaces, (face, k) => [face, transfers[faceRule.weights.length * k]]),
  );
  const walls = new Set([...neumannFaces, ...robinFaces].filter((face) => partners[face] < 0));
  const cells = new Map<number, Reach & { width: number }>();
  const [faces, seen] = [new Map<number, Reach>(), new Map<number, Reach>()];
  let waiting: { face: number; reach: Reach; isConical: boolean }[] = [];
  const tips = axes(n);
  // A curved wall through the centre is nearly a cone. One that passes close by is none.
  const isOnWall = [...through].some(
    (face) => mesh.faceCells[2 * face + 1] < 0 || equation.interfaces[face],
  );
  let widest = 0;

  function enter(cell: number): void {
    const corners = place.inCell(cell, tips).images.map(whitened);
    const bulge = stretch * Math.hypot(...(equation.formulas?.bending?.bendOf(cell)?.bulge ?? [0]));
    const apex = star.get(cell);
    let distance = apex ? 0 : Infinity;
    for (let a = 0; a < n; a++) {
      const face = cellFaces[n * cell + a];
      let reach = seen.get(face);
      if (!reach) {
        const own = corners.toSpliced(a, 1);
        const holds = through.has(face) ? apex?.toSpliced(a, 1) : undefined;
        const straight = holds ? 0 : distanceTo(own);
        const isConical =
          !!holds || heightOver(own) <= CONICAL * straight + (isOnWall ? 2 * bulge : 0);
        reach = { corners: own, apex: holds, distance: Math.max(0, straight - bulge) };
        seen.set(face, reach);
        waiting.push({ face, reach, isConical });
      }
      distance = Math.min(distance, reach.distance);
    }
    const { width } = longestEdge(corners);
    cells.set(cell, { corners, apex, width, distance });
    widest = Math.max(widest, width);
  }

  const isFull = (radius: number): boolean =>
    radius > 0 && cells.size >= (radius < WIDTHS[n - 3] * widest ? MOST_GRADED : MOST_CELLS)[n - 3];

  let radius = limit;
  let obstacle: Ball['obstacle'];
  function cross({ face, reach, isConical }: (typeof waiting)[number]): void {
    const sides = mesh.faceCells.subarray(2 * face, 2 * face + 2);
    const isOpen =
      sides[1] < 0 ? walls.has(face) && isConical : isConical || !equation.interfaces[face];
    const transfer = films.get(face);
    const allowed = !isOpen ? 0 : transfer === undefined ? Infinity : (BIOT * least) / transfer;
    if (!isOpen && reach.distance < radius) obstacle = { ...reach, face };
    radius = Math.min(radius, Math.max(reach.distance, allowed));
    if (reach.distance >= radius) return;
    faces.set(face, reach);
    for (const cell of sides) if (cell >= 0 && !cells.has(cell)) enter(cell);
  }

  for (const cell of star.keys()) enter(cell);
  for (;;) {
    const nearest = waiting.reduce((own, { reach }) => Math.min(own, reach.distance), radius);
    if (isFull(nearest)) radius = nearest;
    if (nearest >= radius) break;
    const front = waiting;
    waiting = [];
    for (const next of front) {
      if (next.reach.distance <= WAVE * nearest) cross(next);
      else waiting.push(next);
    }
  }
  return { radius, cells, faces, obstacle };
}

/** The inverse of a tensor's Cholesky factor. */
function whiteningOf(tensor: Vector): number[] {
  const n = Math.sqrt(tensor.length);
  // Gram-Schmidt in the tensor's product gives rows with W κ Wᵀ = I.
  const rows: number[][] = [];
  for (const axis of axes(n)) {
    const rest = rows.reduce(
      (own, row) =>
        minus(
          own,
          row.map((x) => x * dot(row, times(tensor, axis))),
        ),
      axis,
    );
    rows.push(rest.map((x) => x / Math.sqrt(dot(rest, times(tensor, rest)))));
  }
  return rows.flat();
}

/** The angle that a true simplex fills round a point of it. The places are that point and the corners. */
function angleAt(
  { straight: [apex, ...corners], map }: Places,
  weights: Point,
  whitening: Vector,
  isOnAxis: boolean,
): number {
  const rays = corners.map((corner) => {
    const ray = times(whitening, times(map?.[0].jacobian ?? [1], minus(corner, apex)));
    return ray.map((x) => x / Math.hypot(...ray));
  });
  return weights.reduce((sum, weight, face) => {
    if (weight === 0) return sum;
    const [a, b, c] = rays.toSpliced(face, 1);
    if (isOnAxis) return sum + 2 * Math.PI * Math.abs(a[1] - b[1]);
    if (!c) return sum + Math.atan2(Math.abs(determinant(2, [...a, ...b])), dot(a, b));
    // Van Oosterom and Strackee.
    return (
      sum +
      2 *
        Math.atan2(
          Math.abs(determinant(3, [...a, ...b, ...c])),
          1 + dot(a, b) + dot(b, c) + dot(c, a),
        )
    );
  }, 0);
}
