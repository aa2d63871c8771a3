/** What Windows-1252 puts at 0x80 to 0x9f. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/**
 * The text of a file as an editor may have saved it: UTF-16 with or without a byte-order mark,
 * UTF-8, or failing those Windows-1252. The mark is dropped and accents are composed (NFC).
 */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(withoutMark(bytes));
  return text.normalize('NFC');
}

/** The same file with one byte for each ASCII character and no byte-order mark. */
export function narrowed(bytes: Uint8Array): Uint8Array {
  const wide = utf16Encoding(bytes);
  if (!wide) return withoutMark(bytes);
  // In pieces, because a large file may not fit in one string.
  const decoder = new TextDecoder(wide);
  const pieces = [];
  for (let start = 0; start < bytes.length; start += 1 << 24) {
    const piece = bytes.subarray(start, start + (1 << 24));
    pieces.push(encodeText(decoder.decode(piece, { stream: true })));
  }
  return concatenate(pieces);
}

const encoder = new TextEncoder();

export const encodeText = (text: string): Uint8Array => encoder.encode(text);

export function concatenate(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A piece of a user's file as a message shows it: short, and with no control characters. */
export function quoted(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `"${printable(shown)}"`;
}

/** Text without control characters, which a terminal would obey and XML cannot hold. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');

function withoutMark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

function decodeNarrow(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    // Text that was pasted together may mix the two, so each run of non-ASCII bytes is judged alone.
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/\P{ASCII}+/gu, (run, at: number) => {
        try {
          return strictUtf8.decode(bytes.subarray(at, at + run.length));
        } catch {
          return run.replace(
            /[\x80-\x9f]/g,
            (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80],
          );
        }
      });
  }
}

/** Without a mark, UTF-16 shows in the zero that is half of every ASCII character. */
function utf16Encoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, 512);
  let little = 0;
  let big = 0;
  for (let i = 0; i < pairs; i++) {
    const [first, second] = [bytes[2 * i], bytes[2 * i + 1]];
    if (first === 0 && second === 0) return undefined;
    if (second === 0) little++;
    if (first === 0) big++;
  }
  if (4 * Math.max(little, big) <= pairs) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** Names for a message: the first few, and how many more there are. */
export function quotedList(names: Iterable<string>, most = 12): string {
  const all = [...names];
  const shown = all.slice(0, most).map(quoted).join(', ');
  return all.length > most ? `${shown} and ${all.length - most} more` : shown;
}
