import { gzipSync } from 'node:zlib';
import { LIMITS, readMesh } from '@seqls/mesh/io';
import { expect, test } from 'vitest';
import { ABAQUS, BARE_SAMPLES, GMSH_22, GMSH_41, MEDIT, pack, SAMPLES, vtu } from './samples.js';

/** The message of the refusal, which must come without a large allocation. */
function refusal(data) {
  const before = process.memoryUsage().arrayBuffers;
  try {
    readMesh(data);
  } catch (error) {
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e7);
    return error.message;
  }
}

/** An appended array whose header is replaced. */
function withHeader(options, header) {
  const file = vtu('raw', options);
  pack(true, header).copy(file, file.indexOf('\n _') + 3);
  return file;
}

const MANY = 15_000_000;

test.each([
  GMSH_22.replace('$Nodes\n6', `$Nodes\n${MANY}`),
  GMSH_22.replace('$Elements\n4', `$Elements\n${MANY}`),
  GMSH_41.replace('2 1 0 6', `2 1 0 ${MANY}`),
  GMSH_41.replace('2 2 2 2', `2 2 2 ${MANY}`),
  MEDIT.replace('Edges 1', `Edges ${MANY}`),
  SAMPLES['freefem.msh'].replace('6 4 1', `6 ${MANY} 1`),
  SAMPLES['vtk-42.vtk'].replace('POINTS 6', `POINTS ${MANY}`),
  SAMPLES['vtk-42.vtk'].replace('CELLS 3 13', `CELLS 3 ${MANY}`),
  BARE_SAMPLES['plain.off'].replace('6 2 0', `${MANY} 2 0`),
  BARE_SAMPLES['fvca.typ2'].replace('cells\n 2', `cells\n ${MANY}`),
  String(vtu('ascii')).replace('Points="6"', `Points="${MANY}"`),
  withHeader({}, ['i32', 2e9]),
  withHeader({ zlib: true }, ['i32', 4, 1e8]),
  withHeader({ zlib: true }, ['i32', 1e8]),
])('a header that claims more than the file holds is refused at once %#', (file) => {
  expect(refusal(file)).toMatch(/claims|truncated/);
});

test('counts over a limit are refused at once', () => {
  const image = BARE_SAMPLES['image.vtk'].replace('5 2 1', '1000 1000 1000');
  expect(refusal(image)).toMatch(/1,000,000,000 vertices are over the limit of 16,000,000/);
  const cells = String(vtu('ascii')).replace('Cells="3"', `Cells="${LIMITS.cells + 1}"`);
  expect(refusal(cells)).toMatch(/cells are over the limit/);
  expect(refusal(withHeader({ zlib: true }, ['i32', 4, 1e9]))).toMatch(/decompression are over/);
});

test('a file over the limit is refused unread', () => {
  const huge = Object.defineProperty(new Uint8Array(1), 'length', { value: LIMITS.fileBytes + 1 });
  expect(refusal(huge)).toMatch(/bytes are over the limit/);
});

test('a gzip trailer is held to the limit and to the file', () => {
  const claiming = (padding, size) =>
    pack(true, gzipSync(GMSH_22), new Uint8Array(padding), ['i32', size]);
  expect(refusal(claiming(0, 1e9))).toMatch(/damaged/);
  expect(refusal(claiming(2.1e6, LIMITS.decompressedBytes + 1))).toMatch(/over the limit/);
});

test('gzip members are joined, and their sums are checked', () => {
  const members = [GMSH_22.slice(0, 100), GMSH_22.slice(100)].map((part) =>
    gzipSync(part, { level: 0 }),
  );
  const file = Buffer.concat(members);
  expect(readMesh(file)).toEqual(readMesh(GMSH_22));
  file[file.indexOf('2 1 0 0') + 2]++;
  expect(refusal(file)).toMatch(/damaged/);
});

test('a range costs no more than the numbers in use', () => {
  const mesh = readMesh(ABAQUS.replace('2, 3, 1\n', '2, 2000000000, 1\n'));
  expect(mesh).toEqual(readMesh(ABAQUS));
});
