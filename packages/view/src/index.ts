export type { FormatOptions } from './drawing/format.ts';
export { renderHtml } from './html/document.ts';
export type { Plot, Series } from './plot/plot.ts';
export { type PictureOptions, plotPng, plotSvg, renderPng, renderSvg } from './render.ts';
export type { Cut, Scene, ViewOptions } from './scene.ts';
