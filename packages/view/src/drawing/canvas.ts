import type { Bitmap, Lines, Polygon, Shape, Text } from './shapes.ts';
import { BASELINE, FONT_FAMILY } from './text.ts';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Paints shapes on a canvas whose transform maps CSS pixels to its own. */
export function paint(context: Context, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    context.save();
    if (shape.kind === 'bitmap') paintBitmap(context, shape);
    else if (shape.kind === 'lines') paintLines(context, shape);
    else if (shape.kind === 'polygon') paintPolygon(context, shape);
    else paintText(context, shape);
    context.restore();
  }
}

function paintBitmap(context: Context, { box, columns, rows, data }: Bitmap): void {
  const source = new OffscreenCanvas(columns, rows);
  const image = new ImageData(data, columns, rows);
  source.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  context.drawImage(source, box.x, box.y, box.width, box.height);
}

function paintLines(context: Context, { segments, colour, width, opacity = 1 }: Lines): void {
  context.beginPath();
  for (let s = 0; s < segments.length; s += 4) {
    context.moveTo(segments[s], segments[s + 1]);
    context.lineTo(segments[s + 2], segments[s + 3]);
  }
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineCap = 'round';
  context.globalAlpha = opacity;
  context.stroke();
}

function paintPolygon(context: Context, { corners, colour }: Polygon): void {
  context.beginPath();
  for (let i = 0; i < corners.length; i += 2) context.lineTo(corners[i], corners[i + 1]);
  context.fillStyle = colour;
  context.fill();
}

function paintText(context: Context, { text, at, anchor, size, colour, upwards }: Text): void {
  context.translate(...at);
  if (upwards) context.rotate(-Math.PI / 2);
  context.font = `${size}px ${FONT_FAMILY}`;
  context.textAlign = anchor === 'middle' ? 'center' : anchor;
  context.fillStyle = colour;
  context.fillText(text, 0, BASELINE * size);
}
