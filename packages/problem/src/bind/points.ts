import { locator } from '@seqls/mesh';
import type { PointData } from '../data.ts';
import type { PointSource } from '../equation.ts';
import { childKey, pointText } from '../mistakes.ts';
import type { Binder } from './binder.ts';

export function bindPoints(binder: Binder, points: readonly PointData[] = []): PointSource[] {
  const { mesh, mistakes } = binder;
  return points.map((point, i) => {
    const [key, known] = [`points[${i}].at`, mistakes.length];
    const at = point.at.map((value, axis) => binder.number(value, childKey(key, axis)));
    const cell = at.length === mesh.dim ? locator(mesh).locate(inStraightMesh(binder, at)) : -1;
    if (cell < 0 && mistakes.length === known) {
      const message =
        at.length === mesh.dim
          ? `${pointText(at)} is outside the mesh.`
          : `must have ${mesh.dim} coordinates on a ${mesh.dim}D mesh.`;
      mistakes.push({ key, message });
    }
    return { at, cell, power: binder.number(point.power, `points[${i}].power`) };
  });
}

export function inStraightMesh({ trueCells }: Binder, at: readonly number[]): readonly number[] {
  return trueCells().preimage?.(at) ?? at;
}
