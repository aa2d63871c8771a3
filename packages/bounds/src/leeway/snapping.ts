import { barycentricIn, type Elements } from '@seqls/elements';
import type { Site } from '../functionals/ball.ts';
import { placer } from '../functionals/places.ts';
import { distortionOf } from './distortion.ts';

/** A point of a real wall lies beside the map's, by what that misses. This puts it on the map's wall. */
export function onWall(elements: Elements, site: Site): Site {
  const { mesh, faces, equation } = elements;
  const { cell, point } = site;
  const play = distortionOf(elements)?.plays.get(cell);
  if (!play) return site;
  const weights = barycentricIn(elements, cell, point).map((weight, a) => {
    const face = faces[(mesh.dim + 1) * cell + a];
    const isWall = mesh.faceCells[2 * face + 1] < 0 || equation.interfaces[face];
    const height = (weight * mesh.dim * mesh.cellMeasures[cell]) / mesh.faceMeasures[face];
    return isWall && height <= play.squeeze * play.reach && !equation.dirichlet.faces.includes(face)
      ? 0
      : weight;
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  if (!weights.includes(0) || total === 0) return site;
  const { straight } = placer(elements).inCell(cell, [weights.map((weight) => weight / total)]);
  return { cell, point: straight[0] };
}
