import { InputError } from '@seqls/mesh';
import type { Shape } from '../shape.ts';

const KINDS = ['rectangle', 'circle', 'polygon'] as const;

/** The subject of a sentence about a shape, such as `Shape 2 (circle "core")`. */
export function titleOf(shape: Shape, index: number): string {
  const kind = KINDS.find((key) => shape[key] !== undefined);
  const name = shape.region ?? shape.boundary;
  const words = [kind, name && `"${name}"`].filter(Boolean).join(' ');
  return `Shape ${index + 1}${words && ` (${words})`}`;
}

const isPositive = (x: unknown) => Number.isFinite(x) && (x as number) > 0;
const isPair = (x: unknown) => Array.isArray(x) && x.length === 2 && x.every(Number.isFinite);
const arePoints = (x: unknown) => Array.isArray(x) && x.every(isPair);

function outlineFault(shape: Shape): string | undefined {
  const { rectangle, circle, polygon } = shape;
  if (KINDS.filter((kind) => shape[kind]).length !== 1) {
    return 'needs exactly one of rectangle, circle and polygon';
  }
  if (rectangle && !(arePoints(rectangle) && rectangle.length === 2)) {
    return 'needs two opposite corners, [[x0, y0], [x1, y1]], in finite numbers';
  }
  if (polygon && !(arePoints(polygon) && polygon.length >= 3)) {
    return 'needs at least three corners, [[x, y], ...], in finite numbers';
  }
  if (circle && !isPair(circle.center)) return 'needs a center, [x, y], in finite numbers';
  if (circle && !isPositive(circle.radius)) return `needs a positive radius, not ${circle.radius}`;
  return undefined;
}

function paintFault({ z, hole, region, boundary, cellSize }: Shape): string | undefined {
  if (z !== undefined && !(isPair(z) && z[0] < z[1])) {
    return `needs z = [low, high] with low < high, not [${String(z)}]`;
  }
  if (hole && region !== undefined) return 'is a hole, so it cannot have a region';
  if (region === '' || boundary === '') return 'has an empty name';
  if (cellSize !== undefined && !isPositive(cellSize)) {
    return `needs a positive cellSize, not ${cellSize}`;
  }
  return undefined;
}

/** Refuses what is wrong in a shape's own numbers, or in the list as a whole. */
export function validate(shapes: readonly Shape[], cellSize: number | undefined): void {
  if (cellSize !== undefined && !isPositive(cellSize)) {
    throw new InputError(`cellSize must be a positive number, not ${cellSize}.`);
  }
  const extruded = shapes.findIndex(({ z }) => z !== undefined);
  shapes.forEach((shape, index) => {
    let fault = outlineFault(shape) ?? paintFault(shape);
    if (extruded >= 0 && shape.z === undefined) {
      fault ??= `has no z, but shape ${extruded + 1} has. Give z = [low, high] to all or to none`;
    }
    if (fault) throw new InputError(`${titleOf(shape, index)} ${fault}.`);
  });
  if (shapes.every(({ hole }) => hole)) {
    throw new InputError('The domain is empty: it needs a shape that is not a hole.');
  }
}
