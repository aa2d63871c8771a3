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
