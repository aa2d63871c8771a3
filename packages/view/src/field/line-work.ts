import { type Lines, lines, type Pen } from '../drawing/shapes.ts';
import type { Theme } from '../drawing/theme.ts';
import { clamp } from '../scales/numbers.ts';
import { contourPen } from './colour-bar.ts';
import type { Raster } from './raster.ts';
import type { Staged } from './stage.ts';
import { visibleParts } from './visible.ts';

export interface LineOptions {
  readonly theme: Theme;
  readonly meshPen?: Pen;
  readonly picked?: number;
}

/** Below this width in CSS pixels, cells are shown without their edges unless those are asked for. */
const LEGIBLE_CELL = 5;

/** Mesh lines, contours, outlines and the highlight, from back to front. */
export function lineWork(staged: Staged, raster: Raster, options: LineOptions): Lines[] {
  const { body, edges, outline, quantity, levels, contours, key, patch } = staged;
  const { theme, meshPen, picked } = options;
  const { cells } = edges;
  const edgesWhere = (chosen: (a: number, b: number) => boolean, pen: Pen) =>
    lines(
      visibleParts(raster, edges, (edge) => chosen(cells[2 * edge], cells[2 * edge + 1])),
      pen,
    );
  const layers: Lines[] = [];

  if (meshPen) layers.push(edgesWhere(() => true, meshPen));
  if (quantity) {
    const pens = levels.map((level) => contourPen(quantity.scale, level));
    layers.push(...contours.map((wires, i) => lines(visibleParts(raster, wires), pens[i])));
  }

  const { materials } = body;
  const border = { colour: (quantity || key) && !patch ? '#15171c' : theme.ink, width: 1 };
  layers.push(edgesWhere((a, b) => b < 0 || materials[a] !== materials[b], border));
  if (outline) {
    const ghost = { colour: theme.muted, width: 0.8, opacity: 0.6 };
    layers.push(lines(visibleParts(raster, outline.kept), border));
    layers.push(lines(visibleParts(raster, outline.removed), ghost));
  }

  if (patch) {
    const inPatch = (cell: number) => cell >= 0 && patch[cell] === 1;
    const inner = { colour: '#15171c', width: 0.7, opacity: 0.6 };
    layers.push(edgesWhere((a, b) => inPatch(a) && inPatch(b), inner));
    layers.push(
      edgesWhere((a, b) => inPatch(a) !== inPatch(b), { colour: theme.accent, width: 2.2 }),
    );
  }
  if (picked !== undefined) {
    const ring = edgesWhere((a, b) => (a === picked) !== (b === picked), {
      colour: '#ffffff',
      width: 3.6,
    });
    layers.push(ring, { ...ring, colour: '#15171c', width: 1.8 });
  }
  return layers.filter(({ segments }) => segments.length > 0);
}

/** Finer and fainter as the cells get smaller, so that a dense mesh does not turn black. */
export function meshPenFor(
  { quantity, key, patch }: Staged,
  raster: Raster,
  theme: Theme,
  wanted?: boolean,
): Pen | undefined {
  const size = cellSizeIn(raster);
  const helps = quantity ? (quantity.kind === 'cellwise' || !!patch) && size > LEGIBLE_CELL : !key;
  if (!(wanted ?? helps)) return undefined;
  const onBlank = quantity ? quantity.kind === 'signed' : !key;
  return {
    colour: onBlank ? theme.ink : '#000000',
    width: clamp(size / 16, 0.3, 0.8),
    opacity: (quantity || key ? 0.45 : 0.75) * clamp(size / 4, 0.4, 1),
  };
}

/** The mean width of the cells that some rows of the picture run through, in CSS pixels. */
function cellSizeIn({ triangles, surface, columns, rows, box }: Raster): number {
  let [pixels, runs] = [0, 0];
  for (let row = 0; row < rows; row += 7) {
    let previous = -1;
    for (let pixel = row * columns; pixel < (row + 1) * columns; pixel++) {
      const cell = triangles[pixel] < 0 ? -1 : surface.cells[triangles[pixel]];
      if (cell >= 0) pixels++;
      if (cell >= 0 && cell !== previous) runs++;
      previous = cell;
    }
  }
  return ((pixels / Math.max(runs, 1)) * box.width) / columns;
}
