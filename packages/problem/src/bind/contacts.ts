import type { Contacts, PointSource } from '../equation.ts';
import { divide, ONE } from '../formula/expression.ts';
import { numberText, pointText } from '../mistakes.ts';
import type { Binder, Given } from './binder.ts';
import { constantPiece, guarded, type Piece, pieceOf, piecewise } from './field.ts';
import { datumOf } from './formulas.ts';
import type { Settled } from './levels.ts';
import { facePairs } from './pairs.ts';
import { inStraightMesh } from './points.ts';
import type { Opened } from './sheets.ts';
import { vertexAt, verticesOf } from './vertices.ts';

/** A point this share of a face's diameter away from the face is on it. */
const ROUNDING = 1e-9;

export function bindContacts(
  binder: Binder,
  { mesh, sheets }: Opened,
  { entries, items, owners }: Settled,
): Contacts | undefined {
  const pairs: [number, number][] = [];
  for (const { name, condition } of entries) {
    const sides = (condition.kind === 'contact' && sheets.get(name)) || [];
    for (let i = 0; i < sides.length; i += 2) pairs.push([sides[i], sides[i + 1]]);
  }
  if (pairs.length === 0) return undefined;
  const used = new Set(pairs.flat().map((face) => owners[face]));
  const pieces = items.map((own, k) =>
    own.kind === 'contact' && used.has(k) ? conductancePiece(binder, own.resistance) : undefined,
  );
  const inverses = items.map((own) =>
    own.kind === 'contact'
      ? [{ ...own.resistance, expression: divide(ONE, own.resistance.expression) }]
      : undefined,
  );
  binder.data.conductance = datumOf(
    'load',
    { of: 'faces', parts: owners },
    inverses,
    binder.density,
  );
  pairs.sort(([a], [b]) => a - b);
  const [faces, partners] = [0, 1].map((side) => Int32Array.from(pairs, (pair) => pair[side]));
  return {
    ...facePairs(mesh, faces, partners, new Array<number>(mesh.dim).fill(0)),
    conductance: piecewise(1, { of: 'faces', parts: owners }, pieces),
  };
}

/** The two sides of a contact differ, so a source on it would belong to neither. */
export function refusePointsOn(
  binder: Binder,
  { faces }: Contacts,
  points: readonly PointSource[],
): void {
  const { mesh, mistakes } = binder;
  const { dim, faceCentroids, faceNormals } = mesh;
  const isOn = (at: readonly number[], face: number) => {
    const offset = (point: ArrayLike<number>) =>
      Array.from(point, (x, axis) => x - faceCentroids[face * dim + axis]);
    const height = offset(at).reduce((sum, x, axis) => sum + x * faceNormals[face * dim + axis], 0);
    const slack = ROUNDING * mesh.faceDiameters[face];
    const reach = (vertex: number) => Math.hypot(...offset(vertexAt(mesh, vertex))) + slack;
    return (
      Math.abs(height) <= slack &&
      verticesOf(mesh, face).some((vertex) => Math.hypot(...offset(at)) <= reach(vertex))
    );
  };
  points.forEach(({ at, cell }, i) => {
    if (cell < 0) return;
    const straight = inStraightMesh(binder, at);
    if (!faces.some((face) => isOn(straight, face))) return;
    const message = `${pointText(at)} lies on a contact. Move it to the side that it belongs to.`;
    mistakes.push({ key: `points[${i}].at`, message });
  });
}

function conductancePiece(binder: Binder, term: Given): Piece {
  const resistance = guarded(pieceOf([binder.forgiving(term)]), term.key, ([values], i) =>
    values[i] > 0 ? undefined : `must be positive, but ${term.label} is ${numberText(values[i])}`,
  );
  if (resistance.constant) return constantPiece([1 / resistance.constant[0]]);
  return {
    evaluate(at, start, end, out) {
      resistance.evaluate(at, start, end, out);
      for (let i = start; i < end; i++) out[0][i] = 1 / out[0][i];
    },
  };
}
