import type { Scanner } from '../scanner.ts';

/** Gives the next so many bytes of an array's binary data. */
export type Stream = (length: number) => Uint8Array;

export function rawStream(scanner: Scanner, start: number): Stream {
  let at = start;
  return (length) => {
    if (!(at + length <= scanner.bytes.length)) scanner.truncated('the end of an array');
    return scanner.bytes.subarray(at, (at += length));
  };
}

const [BLANK, PADDING, FOREIGN] = [64, 65, 66];
const SEXTETS = new Uint8Array(256).fill(FOREIGN).fill(BLANK, 0, 33);
[...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'].forEach((letter, value) => {
  SEXTETS[letter.charCodeAt(0)] = value;
});
SEXTETS['='.charCodeAt(0)] = PADDING;

/** Writers encode a header and its data together or apart, so padding may come in the middle. */
export function base64Stream(scanner: Scanner, start: number, end: number): Stream {
  const { bytes } = scanner;
  const state = { at: start, pending: 0, bits: 0 };
  const short = () => {
    scanner.position = Math.min(state.at, bytes.length);
    scanner.fail(
      'an array holds less than its header claims, so the file is truncated or damaged.',
    );
  };
  return (length) => {
    if (!(length <= 0.75 * (end - state.at) + 1)) short();
    const data = new Uint8Array(length);
    let { at, pending, bits } = state;
    for (let filled = 0; filled < length;) {
      // Whole groups of four letters, as far as they go.
      for (; bits === 0 && filled + 3 <= length && at + 4 <= end; at += 4) {
        const a = SEXTETS[bytes[at]];
        const b = SEXTETS[bytes[at + 1]];
        const c = SEXTETS[bytes[at + 2]];
        const d = SEXTETS[bytes[at + 3]];
        if ((a | b | c | d) >= BLANK) break;
        data[filled++] = (a << 2) | (b >> 4);
        data[filled++] = (b << 4) | (c >> 2);
        data[filled++] = (c << 6) | d;
      }
      if (filled === length) break;
      const sextet = at < end ? SEXTETS[bytes[at++]] : FOREIGN;
      if (sextet < BLANK) {
        pending = (pending << 6) | sextet;
        bits += 6;
        if (bits >= 8) data[filled++] = pending >> (bits -= 8);
      } else if (sextet === PADDING) {
        bits = 0;
      } else if (sextet === FOREIGN) {
        short();
      }
    }
    Object.assign(state, { at, pending, bits });
    return data;
  };
}
