import { cellsOver } from './cells.ts';
import { type Drawing, drawingOf } from './drawing/drawing.ts';
import { paint } from './drawing/paint.ts';
import { nameSides } from './drawing/sides.ts';
import { validate } from './drawing/validate.ts';
import { gradeCorners, gradeEdges } from './grading/corners.ts';
import { layersOf } from './grading/layers.ts';
import { requireRoom } from './limits.ts';
import { longerSide } from './plane/boxes.ts';
import { turn } from './plane/points.ts';
import type { MeshedShapes, Shape, ShapeOptions } from './shape.ts';
import { chordsOf } from './triangles/chords.ts';
import { constrain, Tangle } from './triangles/constrain.ts';
import { refine } from './triangles/refine.ts';
import type { Triangulation } from './triangles/triangulation.ts';

/**
 * The fineness for about 0.1% in the outflows, with a quartic pressure in 2D and a cubic one in 3D.
 * `across` cells span the domain, arcs are at most `widest`, and corners get cells that are small
 * enough to multiply their error by `reduction`.
 */
const FINENESS = {
  2: { across: 5, widest: Math.PI / 6, reduction: 1 / 32, growth: 2 },
  3: { across: 3, widest: Math.PI / 3.5, reduction: 1 / 10, growth: 2 },
};

/**
 * Places that are closer than this share of the drawing's size are the same place. Whatever it is,
 * some gaps are too near to it to be decided, and the next one closes those.
 */
const RESOLUTIONS = [1e-8, 1e-7, 1e-6];

/** No fewer triangles will do, since the equilateral one is the largest. */
function fewestTriangles({ triangles }: Triangulation, cellSize: number): number {
  let count = 0;
  for (const { corners: [a, b, c], column } of triangles) {
    if (!column) continue;
    const size = Math.min(cellSize, column.cellSize);
    count += (2 * turn(a.at, b.at, c.at)) / (Math.sqrt(3) * size ** 2);
  }
  return count;
}

function meshDrawing(drawing: Drawing, options: ShapeOptions): MeshedShapes {
  const plan = nameSides(drawing, paint(drawing));

  const { dim, levels, tolerance } = drawing;
  const { across, widest, reduction, growth } = FINENESS[dim];
  const unit = longerSide(plan.box);
  const height = dim === 3 ? levels[plan.roof] - levels[plan.floor] : 0;
  const cellSize = options.cellSize ?? Math.max(unit, height) / across;

  const { triangulation, vertices } = constrain(chordsOf(plan.borders, { widest, unit, tolerance }));
  requireRoom(fewestTriangles(triangulation, cellSize));
  gradeCorners(drawing, vertices, reduction);
  const edges = dim === 3 ? gradeEdges(drawing, plan, vertices, reduction) : undefined;
  refine(triangulation, { cellSize, lengths: edges?.lengths, growth, tolerance });

  const layers = edges && layersOf(drawing, plan, { ...edges, cellSize, growth });
  return cellsOver([...triangulation.triangles], layers);
}

/**
 * Meshes a drawing in which later shapes paint over earlier ones. The cells follow every outline
 * that remains, and shrink toward the corners where the solution may be singular.
 *
 * @throws InputError that names the shape, if one is malformed, or if the domain is empty.
 */
export function meshShapes(shapes: readonly Shape[], options: ShapeOptions = {}): MeshedShapes {
  validate(shapes, options.cellSize);
  let tangle: Tangle | undefined;
  for (const resolution of RESOLUTIONS) {
    try {
      return meshDrawing(drawingOf(shapes, resolution), options);
    } catch (error) {
      if (!(error instanceof Tangle)) throw error;
      tangle ??= error;
    }
  }
  throw tangle!;
}
