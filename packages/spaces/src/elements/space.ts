import { type CellShape, cellShape, type Lists, type Mesh } from '@seqls/mesh';
import { scalarBasis } from '../basis.ts';
import { checkContinuity, findJump } from '../continuity.ts';
import { listAt, numberEntities } from '../entities.ts';
import { roundingOf } from '../frames.ts';
import type { CellBases, Space } from '../space.ts';
import { elementFrames, isAffine } from './cells.ts';
import { checkElement, type FiniteElement, refusal } from './element.ts';
import type { LocalElement, Placement } from './local.ts';
import { placeShapes } from './shapes.ts';
import { placeSpan } from './span.ts';

/**
 * The space of a finite element, which is given by its shape functions or by a span of polynomials
 * with degrees of freedom. Neighbours share the unknowns on their common vertices, edges and faces.
 */
export function elementSpace(mesh: Mesh, element: FiniteElement): Space {
  checkElement(element);
  const shapes = shapesOf(mesh, element);
  const basis = scalarBasis(mesh.dim, element.degree);
  const bases = { mesh, basis, frames: elementFrames(mesh, shapes) };
  const placement =
    'shapes' in element && element.shapes
      ? placeShapes(bases, element)
      : placeSpan(bases, element as Exclude<FiniteElement, { shapes: object }>);
  const locals = localElements(bases, shapes, placement);
  const space: Space = {
    name: element.name,
    ...bases,
    ...numberUnknowns(mesh, placement, locals),
    blockSize: 1,
    continuous: element.continuous ?? true,
    cellMatrix(cell, out) {
      const { functions } = locals[cell];
      const n = functions.length;
      for (let j = 0; j < n; j++)
        for (let i = 0; i < basis.size; i++) out[i * n + j] = functions[j][i];
    },
  };
  if (element.continuous === undefined && findJump(space)) return { ...space, continuous: false };
  checkContinuity(space);
  return space;
}

function shapesOf(mesh: Mesh, element: FiniteElement): CellShape[] {
  const { cells } = element;
  return Array.from({ length: mesh.cellCount }, (_, cell) => {
    const shape = cellShape(mesh, cell);
    if (!cells || cells.includes(shape)) return shape;
    throw refusal(element, `cell ${cell} must be a ${cells.join(' or a ')}, and is a ${shape}`);
  });
}

/**
 * Affine images of one reference cell share an element, if their vertices' numbers rank alike.
 * It is found on the one whose coordinates suffer least from rounding.
 */
function localElements(
  { mesh, frames }: CellBases,
  shapes: readonly CellShape[],
  placement: Placement,
): LocalElement[] {
  const models = new Map<number, { cell: number; rounding: number; local?: LocalElement }>();
  const ranks = shapes.map((shape, cell) => {
    if (!isAffine(mesh, frames, cell, shape)) return 0;
    const rank = rankOf(listAt(mesh.cellVertices, cell));
    const rounding = roundingOf(mesh, frames, cell);
    if (rounding < (models.get(rank)?.rounding ?? Infinity)) models.set(rank, { cell, rounding });
    return rank;
  });
  return shapes.map((shape, cell) => {
    const model = models.get(ranks[cell]);
    if (!model) return placement.on(cell, shape, false);
    return (model.local ??= placement.on(model.cell, shape, true));
  });
}

/** A bit for the order of each pair of corners, after a leading 1 that tells the shapes apart. */
function rankOf(corners: readonly number[]): number {
  let bits = 1;
  corners.forEach((corner, a) => {
    for (let b = 0; b < a; b++) bits = 2 * bits + Number(corners[b] < corner);
  });
  return bits;
}

function numberUnknowns(
  mesh: Mesh,
  { kinds }: Placement,
  locals: readonly LocalElement[],
): { nodeCount: number; cellNodes: Lists } {
  const entities = kinds.map((kind) => numberEntities(mesh, kind));
  const firstNodes = entities.map(({ count }) => new Int32Array(count).fill(-1));
  const offsets = new Int32Array(locals.length + 1);
  locals.forEach(({ functions }, cell) => (offsets[cell + 1] = offsets[cell] + functions.length));
  const indices = new Int32Array(offsets[locals.length]);
  let [nodeCount, next] = [0, 0];
  locals.forEach(({ counts }, cell) =>
    counts.forEach((list, k) =>
      list.forEach((count, place) => {
        const entity = entities[k].indices[entities[k].offsets[cell] + place];
        if (firstNodes[k][entity] < 0) {
          firstNodes[k][entity] = nodeCount;
          nodeCount += count;
        }
        for (let j = 0; j < count; j++) indices[next++] = firstNodes[k][entity] + j;
      }),
    ),
  );
  return { nodeCount, cellNodes: { offsets, indices } };
}
