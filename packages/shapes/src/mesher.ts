import { cellsOver } from './cells.ts';
import { type Drawing, drawingOf } from './drawing/drawing.ts';
import { type Border, paint, type Plan } from './drawing/paint.ts';
import { nameSides } from './drawing/sides.ts';
import { validate } from './drawing/validate.ts';
import { cornerSizes, edgeSizes } from './grading/corners.ts';
import { AFFORDABLE, EXTRUDED, type Fineness, FLAT } from './grading/fineness.ts';
import { guidesFor } from './grading/guides.ts';
import { layersOf } from './grading/layers.ts';
import { requireRoom } from './limits.ts';
import { longerSide } from './plane/boxes.ts';
import { turn } from './plane/points.ts';
import { present } from './present.ts';
import type { MeshedShapes, Shape, ShapeOptions } from './shape.ts';
import { chordsOf } from './triangles/chords.ts';
import { constrain, Tangle } from './triangles/constrain.ts';
import { matchOppositeSides } from './triangles/periodic.ts';
import { refine } from './triangles/refine.ts';
import type { Triangulation } from './triangles/triangulation.ts';

/**
 * Places that are closer than this share of the drawing's size are the same place. Whatever it is,
 * some gaps are too near to it to be decided, and the next one closes those.
 */
const RESOLUTIONS = [1e-8, 1e-7, 1e-6];

/** No fewer triangles will do, since the equilateral one is the largest. */
function fewestTriangles({ triangles }: Triangulation, cellSize: number): number {
  let count = 0;
  for (const {
    corners: [a, b, c],
    column,
  } of triangles) {
    if (!column) continue;
    const size = Math.min(cellSize, column.cellSize);
    count += (2 * turn(a.at, b.at, c.at)) / (Math.sqrt(3) * size ** 2);
  }
  return count;
}

/** The triangles of the plan and, in 3D, the layers over them. */
function layOut(drawing: Drawing, plan: Plan, options: ShapeOptions, fineness: Fineness) {
  const { dim, levels, tolerance } = drawing;
  const { across, widest, reduction, growth } = fineness;
  const unit = longerSide(plan.box);
  const height = dim === 3 ? levels[plan.roof] - levels[plan.floor] : 0;
  const cellSize = options.cellSize ?? Math.max(unit, height) / across;
  const triangulate = (borders: readonly Border[]) =>
    constrain(chordsOf(borders, { widest, unit, tolerance }));

  const bare = triangulate(plan.borders);
  requireRoom(fewestTriangles(bare.triangulation, cellSize));
  const sizes = cornerSizes(drawing, bare.vertices, reduction);
  const edges = dim === 3 ? edgeSizes(drawing, plan, bare.vertices, reduction) : undefined;
  const guides = edges ? guidesFor(plan.borders, edges.widths) : [];

  const { triangulation, vertices } =
    guides.length > 0 ? triangulate([...plan.borders, ...guides]) : bare;
  for (const [at, vertex] of vertices) vertex.size = sizes.get(at) ?? Infinity;
  refine(triangulation, { cellSize, lengths: edges?.lengths, growth, tolerance });
  if (options.periodic) matchOppositeSides(triangulation, plan.box, tolerance);

  const triangles = [...triangulation.triangles];
  const layers = edges && layersOf(drawing, plan, { ...edges, cellSize, growth });
  const countIn = (slab: number) => triangles.filter(({ column }) => column?.solids[slab]).length;
  const prisms = layers?.reduce((sum, { slab }) => sum + countIn(slab), 0) ?? 0;
  return { triangles, layers, prisms };
}

function meshDrawing(drawing: Drawing, options: ShapeOptions): MeshedShapes {
  const plan = nameSides(drawing, paint(drawing));
  const choices = drawing.dim === 2 ? [FLAT] : EXTRUDED;
  const layouts = [];
  for (const fineness of choices) {
    layouts.push(layOut(drawing, plan, options, fineness));
    if (present(layouts.at(-1)).prisms <= AFFORDABLE) break;
  }
  // If even the coarsest is large, the outlines or the given sizes ask for that, and not the corners.
  const fewest = present(layouts.at(-1)).prisms;
  const most = fewest <= AFFORDABLE ? AFFORDABLE : fewest + AFFORDABLE;
  const { triangles, layers, prisms } = present(layouts.find((layout) => layout.prisms <= most));
  requireRoom(prisms);
  return cellsOver(triangles, layers);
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
  throw present(tangle);
}
