// Whatever is done to a file, the result is a sound mesh or an InputError.
import { checkMesh, InputError } from '@seqls/mesh';
import { writeMesh } from '@seqls/mesh/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf, MESHES, withGroups } from './meshes.js';
import { ASSEMBLY, BARE_SAMPLES, readFrom, SAMPLES } from './samples.js';

const written = ['solids', 'polyhedra'].flatMap((kind) => {
  const [mesh, formats] = MESHES[kind];
  return formats.map((format) => [
    `${kind}.${format}`,
    bytesOf(writeMesh(withGroups(mesh), format)),
  ]);
});
const FILES = {
  ...SAMPLES,
  ...BARE_SAMPLES,
  'assembly.inp': ASSEMBLY,
  ...Object.fromEntries(written),
};

const WORDS = [
  ...'0 1 2 3 4 7 42 -1 -7 0.5 1e300 1e-300 nan 2147483647 2147483648 4294967296 1e15'.split(' '),
  ...[
    '',
    '\n',
    ',',
    '"',
    '<',
    '>',
    '*',
    '$',
    '#',
    '__proto__',
    '\0\0\0\0',
    '\xff\xff\xff\x7f',
    '\xff\xff\xff\xff',
  ],
];

const splice = (text, start, end, insert) => text.slice(0, start) + insert + text.slice(end);

function replaceMatch(text, pattern, place, replace) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[place % matches.length];
  return match ? splice(text, match.index, match.index + match[0].length, replace(match[0])) : text;
}

/** Each takes the file as Latin-1 text, a place in it, a byte and a word. */
const MUTATIONS = [
  (text, at) => text.slice(0, at),
  (text, at, byte) => splice(text, at, at + 1, String.fromCharCode(byte)),
  (text, at, byte) => splice(text, at, at + (byte % 16), ''),
  (text, at, _, word) => splice(text, at, at + word.length, word),
  (text, at, _, word) => replaceMatch(text, /[\d.]+/g, at, () => word),
  (text, at, byte) => replaceMatch(text, /\d+/g, at, () => String(byte % 10)),
  (text, at, _, word) => replaceMatch(text, /\w+/g, at, () => word),
  (text, at, byte) => replaceMatch(text, /.*\n/g, at, (line) => line.repeat(2 * (byte % 2))),
];

const change = fc.noBias(
  fc.tuple(fc.constantFrom(...MUTATIONS), fc.nat(1e6), fc.nat(255), fc.constantFrom(...WORDS)),
);

function readOrRefuse(name, bytes) {
  try {
    return readFrom({ ...FILES, [name]: bytes }, name);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^[\w.-]+(, (line|byte) \d+)?: \P{Cc}+$/u);
  }
}

test.each(Object.keys(FILES))('%s survives mutation', (name) => {
  const survives = (changes) => {
    let text = Buffer.from(FILES[name]).toString('latin1');
    for (const [mutate, at, byte, word] of changes)
      text = mutate(text, at % (text.length + 1), byte, word);
    const before = process.memoryUsage().arrayBuffers;
    const mesh = readOrRefuse(name, Buffer.from(text, 'latin1'));
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e8);
    if (mesh) checkMesh(mesh);
  };
  const changes = fc.array(change, { minLength: 1, maxLength: 3 });
  fc.assert(fc.property(changes, survives), {
    seed: 5,
    numRuns: Number(process.env.MUTATIONS ?? 250),
  });
});
