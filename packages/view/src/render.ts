import { checkFormat, DEFAULT_PIXEL_RATIO, type FormatOptions } from './drawing/format.ts';
import { toPng } from './drawing/png.ts';
import { toSvg } from './drawing/svg.ts';
import { drawPicture } from './field/picture.ts';
import { stageOf } from './field/stage.ts';
import { drawPlot } from './plot/draw.ts';
import type { Plot } from './plot/plot.ts';
import type { Scene, ViewOptions } from './scene.ts';

/** What a picture shows, and its size and look. */
export interface PictureOptions extends ViewOptions, FormatOptions {}

/** About 1.5 MB of path data. */
const SVG_SEGMENTS = 60_000;

/** A picture as SVG. Text and lines are vectors, up to 60,000 segments; the field is an image. */
export function renderSvg(scene: Scene, options: PictureOptions = {}): string {
  checkFormat(options);
  return toSvg(drawPicture(stageOf(scene), options, { vectorBudget: SVG_SEGMENTS }));
}

/** A picture as the bytes of a PNG file. It needs no fonts on the machine. */
export async function renderPng(scene: Scene, options: PictureOptions = {}): Promise<Uint8Array> {
  checkFormat(options);
  const picture = drawPicture(stageOf(scene), options, { vectorBudget: 0 });
  return toPng(picture, options.pixelRatio ?? DEFAULT_PIXEL_RATIO);
}

/** A plot as SVG. It has its own background, so it is legible on any page. */
export function plotSvg(plot: Plot, options: FormatOptions = {}): string {
  checkFormat(options);
  return toSvg(drawPlot(plot, options));
}

/** A plot as the bytes of a PNG file. */
export async function plotPng(plot: Plot, options: FormatOptions = {}): Promise<Uint8Array> {
  checkFormat(options);
  return toPng(drawPlot(plot, options), options.pixelRatio ?? DEFAULT_PIXEL_RATIO);
}
