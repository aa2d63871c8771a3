import { ENTITY_KINDS, entitiesOf, listAt } from '../entities.ts';
import { leastSquares } from '../least-squares.ts';
import type { CellBases } from '../space.ts';
import { REFERENCE_CELLS } from './cells.ts';
import { refusal, type ShapeElement } from './element.ts';
import type { Placement } from './local.ts';
import { expansion, normalized } from './polynomials.ts';

/** Expands each entity's shape functions in the cell's monomials. */
export function placeShapes({ mesh, basis }: CellBases, element: ShapeElement): Placement {
  const kinds = ENTITY_KINDS.filter((kind) => element.shapes[kind]);
  const expand = expansion(element, basis);
  return {
    kinds,
    on(cell, shape, affine) {
      const hats = REFERENCE_CELLS[shape]?.hats;
      if (!hats || !affine) {
        throw refusal(
          element,
          `cell ${cell} is a ${hats ? 'distorted ' : ''}${shape}, whose hat functions are not ` +
            'polynomials. Give a `span` and its `unknowns` in place of `shapes`',
        );
      }
      const corners = listAt(mesh.cellVertices, cell);
      const owned = kinds.map((kind) =>
        entitiesOf(mesh, kind, cell).map(({ vertices }) =>
          expand(`\`shapes.${kind}\``, (xi) => {
            const all = hats(xi);
            const own = vertices.map((vertex) => all[corners.indexOf(vertex)]);
            return element.shapes[kind]?.(own);
          }),
        ),
      );
      const functions = owned.flat(2);
      if (functions.length === 0) throw refusal(element, `a ${shape} has no shape function`);
      const dependent = leastSquares(functions.map(normalized), []);
      if (typeof dependent === 'number') {
        const names = owned.flatMap((lists, k) =>
          lists.flatMap((list) =>
            list.map((_, j) => `function ${j + 1} of \`shapes.${kinds[k]}\``),
          ),
        );
        throw refusal(element, `${names[dependent]} is a combination of others on a ${shape}`);
      }
      return {
        functions: functions.map(({ coefficients }) => coefficients),
        counts: owned.map((lists) => lists.map((list) => list.length)),
      };
    },
  };
}
