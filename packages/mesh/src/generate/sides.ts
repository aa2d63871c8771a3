import type { Mesh } from '../mesh.ts';

/** The part of the boundary where coordinate `axis` equals `level`, or with neither, all of it. */
export interface Side {
  readonly name: string;
  readonly axis?: number;
  readonly level?: number;
}

export function boxSides(min: readonly number[], max: readonly number[]): Side[] {
  const names = ['left', 'right', ...(min.length === 3 ? ['front', 'back'] : []), 'bottom', 'top'];
  return names.map((name, k) => ({ name, axis: k >> 1, level: (k & 1 ? max : min)[k >> 1] }));
}

export const L_SIDES: readonly Side[] = [
  ...boxSides([-1, -1], [1, 1]),
  { name: 'notch_vertical', axis: 0, level: 0 },
  { name: 'notch_horizontal', axis: 1, level: 0 },
];

/** Gives a new mesh its boundaries. Generators put their vertices on the sides exactly. */
export function nameSides(mesh: Mesh, sides: readonly Side[]): Mesh {
  const { dim, boundaryFaces, faceCentroids, faceNormals } = mesh;
  const liesOn = (face: number, { axis, level }: Side) =>
    axis === undefined ||
    (faceCentroids[dim * face + axis] === level && Math.abs(faceNormals[dim * face + axis]) > 0.5);
  const boundaries = sides.map((side) => ({
    name: side.name,
    members: boundaryFaces.filter((face) => liesOn(face, side)),
  }));
  return Object.assign(mesh, { boundaries });
}
