import { type CurvedMesh, inverseOf } from '@seqls/curved';
import { InputError, locator } from '@seqls/mesh';
import type { Problem } from '../problem/problem.ts';
import { type Domain, domainOf } from './domain.ts';

/** A point of the straight mesh, and its cell: of the submesh, if the domain is curved. */
export interface Place {
  readonly cell: number;
  readonly point: readonly number[];
}

const inverses = new WeakMap<CurvedMesh, ReturnType<typeof inverseOf>>();

/** The place of a point, if the domain holds it. */
export function find({ mesh, curved }: Domain, point: number[]): Place | undefined {
  if (!curved) {
    const cell = locator(mesh).locate(point);
    return cell < 0 ? undefined : { cell, point };
  }
  if (!inverses.has(curved)) inverses.set(curved, inverseOf(curved));
  const found = inverses.get(curved)?.(point);
  return found && { cell: found.simplex, point: found.point };
}

/** Where a point of the true domain lies in the straight mesh. A point outside is an error. */
export function placeOf(domain: Domain, point: ArrayLike<number>): Place {
  const coordinates = coordinatesOf(domain, point);
  const place = find(domain, coordinates);
  if (!place) throw outsideError(coordinates);
  return place;
}

export const outsideError = (point: readonly number[]): InputError =>
  new InputError(`The point (${point.join(', ')}) lies outside the mesh.`);

export function coordinatesOf({ mesh: { dim } }: Domain, point: ArrayLike<number>): number[] {
  const coordinates = Array.from(point ?? []);
  if (coordinates.length !== dim || !coordinates.every(Number.isFinite)) {
    throw new InputError(
      `A point of this mesh needs ${dim} finite coordinates, not [${coordinates.join(', ')}].`,
    );
  }
  return coordinates;
}

/** Whether a solution on this mesh will have a value at a point: inside it, or on its true walls. */
export function contains(
  problem: Pick<Problem, 'mesh' | 'walls'>,
  point: ArrayLike<number>,
): boolean {
  return find(domainOf(problem), Array.from(point)) !== undefined;
}
