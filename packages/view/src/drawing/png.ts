import { encode } from 'fast-png';
import { createBitmap, fill, paste, stroke } from './bitmap.ts';
import type { Bitmap, Drawing } from './shapes.ts';

/** The drawing as a PNG file, with `ratio` pixels to a CSS pixel. */
export async function toPng(drawing: Drawing, ratio: number): Promise<Uint8Array> {
  const { letter } = await import('./lettering.ts');
  const { width, height, background, shapes } = drawing;
  const page = createBitmap({ x: 0, y: 0, width, height }, ratio, background);
  for (const shape of shapes) {
    if (shape.kind === 'bitmap') paste(page, shape);
    else if (shape.kind === 'lines') stroke(page, shape);
    else if (shape.kind === 'polygon') fill(page, [shape.corners], shape.colour);
    else letter(page, shape);
  }
  return encodePng(page);
}

export function encodePng({ columns, rows, data }: Bitmap): Uint8Array {
  return encode({ width: columns, height: rows, data }, { zlib: { level: 6 } });
}
