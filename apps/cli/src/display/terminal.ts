import { causeOf } from '../failure.ts';

/** Control characters, line separators, and the marks that reorder text. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** One line of text with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Indented JSON. The escapes of `printable` are those of JSON, so the value is unchanged. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replace(/[^\n]+/g, printable)}\n`;
}

const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39], cyan: [36, 39] };

/** Styled text, if the stream is a terminal that shows colour. */
export function styled(
  style: keyof typeof STYLES,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const [on, off] = STYLES[style];
  return stream.isTTY && stream.hasColors() ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}

export function print(text: string): void {
  process.stdout.write(text);
}

/** Prints paragraphs of lines that are already printable, leaving out the empty ones. */
export function printBlocks(blocks: readonly (readonly string[])[]): void {
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join('\n')}\n`);
  print(texts.join('\n'));
}

export function printWarnings(warnings: Iterable<string>): void {
  for (const warning of new Set(warnings)) {
    process.stderr.write(`${styled('yellow', 'warning:', process.stderr)} ${printable(warning)}\n`);
  }
}

/** Each line of the message is one mistake. */
export function printError(message: string): void {
  for (const line of message.split('\n')) {
    process.stderr.write(`${styled('red', 'error:', process.stderr)} ${printable(line)}\n`);
  }
}

/** Drops all that this process would print. */
export function mute(): void {
  process.stdout.write = process.stderr.write = () => true;
}

/** A reader that has gone away, such as `head`, is no failure. Any other loss of output is. */
export function watchStreams(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || process.exitCode) return;
    printError(`Cannot write to standard output: ${causeOf(error)}.`);
    process.exitCode = 1;
  });
}

/** Resolves once all that was printed has left the process, or has failed to. */
export async function flush(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
    await new Promise(setImmediate);
  }
}
