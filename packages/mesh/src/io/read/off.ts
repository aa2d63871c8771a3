import { Draft } from './draft.ts';
import { checkDimension, readPolygons } from './records.ts';
import type { Scanner } from './scanner.ts';

/** The prefixes announce texture coordinates, colours, normals, a weight and a dimension. */
const KEYWORD = /^(ST)?C?N?(4)?(n)?OFF/;

/** Geomview's OFF: counts, a line for each vertex, a line for each polygon. */
export function readOff(scanner: Scanner): Draft {
  scanner.setSyntax({ comment: '#' });
  const { dim, weighted } = readKeyword(scanner);
  const vertexCount = scanner.claim(scanner.integer(), 'vertices', 4);
  const faceCount = scanner.claim(scanner.integer(), 'faces', 4);
  if (scanner.moreOnLine()) scanner.integer();

  const draft = new Draft();
  draft.reserveVertices(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const x = scanner.real();
    const y = scanner.real();
    const z = dim === 3 && scanner.moreOnLine() ? scanner.real() : 0;
    const weight = weighted ? scanner.real() : 1;
    draft.addVertex(x / weight, y / weight, z / weight);
    scanner.skipLine();
  }

  readPolygons(scanner, draft, { count: faceCount, first: 0 });
  scanner.refuseNumber(`there are more faces than the header's ${faceCount}.`);
  return draft;
}

function readKeyword(scanner: Scanner) {
  if (scanner.atNumber()) return { dim: 3, weighted: false };
  const word = scanner.peekWord();
  const match = KEYWORD.exec(word) ?? /^off/i.exec(word) ?? scanner.unexpected(word, 'OFF');
  // Some writers put the first count right after the keyword.
  scanner.position += match[0].length;
  if (scanner.peekWord() === 'BINARY') scanner.fail('binary OFF is not read. Save it as text.');
  const dim = match[3] ? checkDimension(scanner, scanner.integer()) : 3;
  return { dim, weighted: match[2] !== undefined };
}
