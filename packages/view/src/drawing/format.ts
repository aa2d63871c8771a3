import { InputError } from '@seqls/mesh';

/** The size and look of a picture or a plot. */
export interface FormatOptions {
  /** In CSS pixels, from 240 to 4000. */
  readonly width?: number;
  /** In CSS pixels, from 240 to 4000. By default it suits the width and the content. */
  readonly height?: number;
  /** Pixels to a CSS pixel, in a PNG and in the coloured field of an SVG. Default 2. */
  readonly pixelRatio?: number;
  /** Default `light`. */
  readonly theme?: 'light' | 'dark';
}

export const DEFAULT_PIXEL_RATIO = 2;

export function checkFormat({ width, height, pixelRatio }: FormatOptions): void {
  checkBetween('width', width, 240, 4000);
  checkBetween('height', height, 240, 4000);
  const longest = Math.max(width ?? 800, height ?? 800);
  checkBetween('pixelRatio', pixelRatio, 0.5, Math.floor(8000 / longest));
}

export function checkBetween(name: string, value: number | undefined, low: number, high: number) {
  if (value === undefined || (typeof value === 'number' && value >= low && value <= high)) return;
  throw new InputError(`${name} is ${value}. Give a number from ${low} to ${high}.`);
}
