import type { Elements } from '@seqls/elements';
import type { Ball } from './ball.ts';
import { type Placer, valuesAt } from './places.ts';
import { dot, minus, norm, scaled, times, type Vector } from './vectors.ts';

/**
 * In 3D, a film through the centre of a ball adds β log(r + z) to the 1/r of the Green's function, where z is the
 * depth below the film. That is harmonic, and has no flux through any wall at right angles to the film.
 */
export interface Film {
  /** The gradient of z, which is a unit vector in the ball's metric. */
  readonly down: Vector;
  /** β: the transfer over κ. */
  readonly strength: number;
}

/** The logarithm is infinite straight above the film, so the ball may rise above it only by this slope. */
const RISE = 0.2;

/** One for each plane. Any choice of them gives a true bound, and these give a narrow one. */
export function filmsOf(
  { mesh, equation: { robin } }: Elements,
  place: Placer,
  { cells, faces, shape, whitening, radius }: Ball,
): Film[] {
  const films: Film[] = [];
  for (const [face, { apex }] of mesh.dim === 3 ? faces : []) {
    if (!apex || !robin.faces.includes(face)) continue;
    // Data that steps at the centre is taken from this face's side.
    const places = place.onFace(face, [apex.map((w) => w + 1e-9 * (1 / 3 - w))]);
    const { volume = 1, inverse = [1] } = places.map?.[0] ?? {};
    const outward = [...mesh.faceNormals.subarray(3 * face, 3 * face + 3)];
    const inward = scaled(-volume, times(inverse, outward, true));
    const size = Math.sqrt(dot(inward, times(shape, inward)));
    const down = scaled(1 / size, times(whitening, times(shape, inward)));
    if (films.some((other) => norm(minus(other.down, down)) < 1e-3)) continue;

    const isBelow = [...cells.values()].every(
      ({ corners, distance, width }) =>
        distance >= radius ||
        corners.every((corner) => dot(corner, down) >= -RISE * distance - 1e-6 * width),
    );
    const [[transfer]] = valuesAt(robin.transfer, places);
    const { conductivity = Infinity } = cells.get(mesh.faceCells[2 * face]) ?? {};
    if (isBelow) films.push({ down, strength: transfer / (conductivity * size) });
  }
  return films;
}
