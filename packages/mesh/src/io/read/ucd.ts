import { Draft } from './draft.ts';
import { Numbering } from './numbering.ts';
import { readNode } from './records.ts';
import type { Scanner } from './scanner.ts';
import * as shapes from './shapes.ts';

const SHAPES = new Map([
  ['pt', shapes.POINT],
  ['line', shapes.LINE],
  ['tri', shapes.TRIANGLE],
  ['quad', shapes.QUADRILATERAL],
  ['tet', shapes.TETRAHEDRON],
  ['pyr', { ...shapes.PYRAMID, corners: [1, 2, 3, 4, 0] }],
  ['prism', shapes.PRISM],
  ['hex', shapes.HEXAHEDRON],
]);

/** AVS UCD, which deal.II reads and writes under the same extension as Abaqus: `.inp`. */
export function readUcd(scanner: Scanner): Draft {
  scanner.setSyntax({ comment: '#' });
  const vertexCount = scanner.claim(scanner.integer(), 'nodes', 8);
  const elementCount = scanner.claim(scanner.integer(), 'cells', 8);
  scanner.skipLine();

  const draft = new Draft();
  const numbering = new Numbering();
  draft.reserveVertices(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    numbering.set(
      scanner.integer(),
      draft.addVertex(scanner.real(), scanner.real(), scanner.real()),
    );
  }
  const nodes = new Int32Array(8);
  for (let element = 0; element < elementCount; element++) {
    const label = scanner.integer();
    const material = scanner.integer();
    const type = scanner.word();
    const shape = SHAPES.get(type) ?? scanner.unexpected(type, 'a UCD cell type such as quad');
    for (let i = 0; i < shape.nodes; i++) nodes[i] = readNode(scanner, numbering);
    const elements = draft.elements[shape.dim];
    elements.tag(elements.add(shape, nodes, label), material);
  }
  return draft;
}
