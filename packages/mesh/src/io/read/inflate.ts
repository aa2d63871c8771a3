import { Gunzip, unzlibSync } from 'fflate/browser';
import { InputError } from '../../errors.ts';
import { enforceLimit, LIMITS } from '../limits.ts';

/** Deflate cannot shrink anything by more than this factor. */
export const GREATEST_RATIO = 1032;

/** Input is fed in steps so small that no one of them can expand beyond 64 MB. */
const STEP = 1 << 16;

const DAMAGED = 'the compressed data are truncated or damaged. Export or copy the file again.';

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The contents of a gzip file, which may have several members. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  if (bytes.length < 18) throw new InputError(DAMAGED);
  const stated = viewOf(bytes).getUint32(bytes.length - 4, true);
  if (stated > GREATEST_RATIO * bytes.length) throw new InputError(DAMAGED);
  if (stated > LIMITS.decompressedBytes) {
    throw new InputError(
      `the file is truncated, or it expands to ${stated} bytes, ` +
        `which is over the limit of ${LIMITS.decompressedBytes}.`,
    );
  }
  let contents = new Uint8Array(stated);
  const length = gunzipInto(contents, bytes);
  // The trailer states the size of the last member only.
  if (length > stated) gunzipInto((contents = new Uint8Array(length)), bytes);
  return contents;
}

/** Stores as much as fits, checks each member's sum, and gives the whole length. */
function gunzipInto(contents: Uint8Array, bytes: Uint8Array): number {
  let length = 0;
  let sum = 0;
  const endMember = (end: number) => {
    if (sum !== viewOf(bytes).getInt32(end - 8, true)) throw new InputError(DAMAGED);
    sum = 0;
  };
  const stream = new Gunzip((piece) => {
    if (length + piece.length <= contents.length) contents.set(piece, length);
    length += piece.length;
    enforceLimit('decompressedBytes', length);
    sum = crc32(piece, sum);
  });
  stream.onmember = endMember;
  reportingDamage(() => {
    for (let at = 0; at < bytes.length; at += STEP) {
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    }
  });
  endMember(bytes.length);
  return length;
}

/** Fills `block` from a zlib stream of exactly that length. */
export function unzlibInto(block: Uint8Array, bytes: Uint8Array): void {
  const { length } = reportingDamage(() => unzlibSync(bytes, { out: block }));
  const whole = length === block.length && bytes.length >= 6;
  if (!whole || adler32(block) !== viewOf(bytes).getInt32(bytes.length - 4)) {
    throw new InputError(DAMAGED);
  }
}

function reportingDamage<T>(inflate: () => T): T {
  try {
    return inflate();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED, { cause: error });
  }
}

export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}

// fflate checks no sums, and damaged coordinates would otherwise pass for a mesh.

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (-(remainder & 1) & 0xedb88320);
  return remainder;
});

function crc32(bytes: Uint8Array, previous: number): number {
  let sum = ~previous;
  for (let i = 0; i < bytes.length; i++) sum = CRC_TABLE[(sum ^ bytes[i]) & 255] ^ (sum >>> 8);
  return ~sum;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  // Runs of 2048 bytes keep both sums within 31 bits.
  for (let start = 0; start < bytes.length; start += 2048) {
    const end = Math.min(start + 2048, bytes.length);
    for (let i = start; i < end; i++) high += low += bytes[i];
    low %= 65521;
    high %= 65521;
  }
  return (high << 16) | low;
}
