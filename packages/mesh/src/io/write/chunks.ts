import { encodeText } from '../text.ts';

export type Chunks = Iterable<Uint8Array>;

const CHUNK_LENGTH = 1 << 18;

/** Lines as UTF-8, in pieces of a few hundred kilobytes. */
export function* textChunks(lines: Iterable<string>): Chunks {
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length < CHUNK_LENGTH) continue;
    yield encodeText(text);
    text = '';
  }
  if (text) yield encodeText(text);
}

/** Tuple i of an array with `components` numbers for each, padded with zeros to `width`. */
export function tuple(
  values: ArrayLike<number>,
  components: number,
  i: number,
  width = components,
): number[] {
  const numbers = [];
  for (let k = 0; k < width; k++) numbers.push(k < components ? values[components * i + k] : 0);
  return numbers;
}

/** ParaView and Gmsh know vectors by their three components. */
export const paddedWidth = (components: number): number => (components === 2 ? 3 : components);
