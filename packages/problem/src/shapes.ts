import type { ProblemData, Quantity, ShapeData } from './data.ts';
import { evaluate, evaluatePositive } from './formula/parameters.ts';
import { childKey } from './mistakes.ts';
import { checkData } from './schema/data.ts';

/** The arguments of a mesher, in the units of the shapes. `prepareMesh` then applies `scale`. */
export interface ResolvedShapes {
  readonly shapes: readonly ShapeData<number>[];
  readonly cellSize?: number;
}

/** A problem's shapes with a number for each formula, or undefined if it has none. */
export function resolveShapes(data: ProblemData): ResolvedShapes | undefined {
  checkData({ ...data });
  if (!data.shapes) return undefined;
  const length = (value: Quantity, key: string) => evaluatePositive(value, key, data.parameters);
  const pair = ([a, b]: readonly [Quantity, Quantity], key: string) =>
    [
      evaluate(a, childKey(key, 0), data.parameters),
      evaluate(b, childKey(key, 1), data.parameters),
    ] as const;

  const shapes = data.shapes.map((shape, i): ShapeData<number> => {
    const { rectangle, circle, polygon, z, cellSize, ...names } = shape;
    const key = childKey('shapes', i);
    return {
      ...names,
      ...(rectangle && {
        rectangle: [
          pair(rectangle[0], `${key}.rectangle[0]`),
          pair(rectangle[1], `${key}.rectangle[1]`),
        ],
      }),
      ...(circle && {
        circle: {
          center: pair(circle.center, `${key}.circle.center`),
          radius: length(circle.radius, `${key}.circle.radius`),
        },
      }),
      ...(polygon && { polygon: polygon.map((corner, k) => pair(corner, `${key}.polygon[${k}]`)) }),
      ...(z && { z: pair(z, `${key}.z`) }),
      ...(cellSize !== undefined && { cellSize: length(cellSize, `${key}.cellSize`) }),
    };
  });
  return data.cellSize === undefined
    ? { shapes }
    : { shapes, cellSize: length(data.cellSize, 'cellSize') };
}
