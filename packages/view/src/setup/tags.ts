import type { Tag } from '../drawing/tags.ts';
import type { Edges } from '../field/edges.ts';
import type { Raster } from '../field/raster.ts';
import { visibleParts } from '../field/visible.ts';
import { entryOf, type Key } from './key.ts';

/** Areas are looked at every so many CSS pixels. */
const PITCH = 4;
/** A tag would hide an area that is fewer samples deep than this. */
const LEAST_DEPTH = 3;
/** With more parts than this, only the legend names them. */
const MOST_TAGS = 30;

/** For each entry, the visible edges of the section that belong to it, as segments. */
export function strokesOf({ entries, ofFace }: Key, edges: Edges, raster: Raster): number[][] {
  const wires = entries.map((): number[] => []);
  for (let edge = 0; edge < edges.faces.length; edge++)
    wires[ofFace[edges.faces[edge]]]?.push(edge);
  return wires.map((own) => {
    const ends = own.flatMap((edge) =>
      [0, 1].map((k) => edges.ends?.[2 * edge + k] ?? 2 * edge + k),
    );
    return visibleParts(raster, { ...edges, ends });
  });
}

/** A name for each part that is seen: deep within its area, or else halfway along its strokes. */
export function tagsOf(key: Key, raster: Raster, strokes: number[][]): Tag[] {
  if (key.entries.length > MOST_TAGS) return [];
  const deepest = deepestPlaces(key, raster);
  return key.entries.flatMap(({ name, colour, kind }, entry) => {
    const at = deepest[entry] ?? halfway(strokes[entry]);
    return at ? [{ name, at, colour: kind === 'boundary' ? colour : undefined }] : [];
  });
}

/** The middle of the segment nearest to the centre of them all. */
function halfway(segments: number[]): Tag['at'] | undefined {
  const pieces = [];
  for (let s = 0; s < segments.length; s += 4) {
    const [ax, ay, bx, by] = segments.slice(s, s + 4);
    pieces.push({ x: (ax + bx) / 2, y: (ay + by) / 2, length: Math.hypot(bx - ax, by - ay) });
  }
  const total = pieces.reduce((sum, { length }) => sum + length, 0);
  const x0 = pieces.reduce((sum, { x, length }) => sum + x * length, 0) / total;
  const y0 = pieces.reduce((sum, { y, length }) => sum + y * length, 0) / total;
  const distance = ({ x, y }: { x: number; y: number }) => Math.hypot(x - x0, y - y0);
  const nearest = pieces.sort((a, b) => distance(a) - distance(b)).at(0);
  return nearest && [nearest.x, nearest.y];
}

/** For each entry, the place farthest from any other, by a distance transform in two sweeps. */
function deepestPlaces(key: Key, raster: Raster): (Tag['at'] | undefined)[] {
  const { box, columns, rows, triangles, surface } = raster;
  const [across, down] = [box.width, box.height].map((length) => Math.floor(length / PITCH));
  const seen = Int32Array.from({ length: across * down }, (_, i) => {
    const column = Math.floor((((i % across) + 0.5) * columns) / across);
    const row = Math.floor(((Math.floor(i / across) + 0.5) * rows) / down);
    const triangle = triangles[row * columns + column];
    return triangle < 0 ? -1 : entryOf(key, surface, triangle);
  });
  const depths = new Float32Array(seen.length).fill(Infinity);
  for (const sense of [1, -1]) {
    for (let n = 0; n < seen.length; n++) {
      const i = sense > 0 ? n : seen.length - 1 - n;
      const through = (j: number) => (seen[j] === seen[i] && n % across > 0 ? depths[j] : 0) + 1;
      depths[i] = Math.min(depths[i], through(i - sense), through(i - sense * across));
    }
  }
  return key.entries.map((_, entry) => {
    const most = depths.reduce(
      (top, depth, i) => (seen[i] === entry ? Math.max(top, depth) : top),
      0,
    );
    if (most < LEAST_DEPTH) return undefined;
    const ties = [...seen.keys()].filter((i) => seen[i] === entry && depths[i] === most);
    const i = ties.sort((a, b) => (a % across) - (b % across))[ties.length >> 1];
    return [
      box.x + (((i % across) + 0.5) * box.width) / across,
      box.y + ((Math.floor(i / across) + 0.5) * box.height) / down,
    ];
  });
}
