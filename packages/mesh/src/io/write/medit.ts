import type { Mesh } from '../../mesh.ts';
import { type Chunks, textChunks, tuple } from './chunks.ts';
import { blocksOf, type ElementShape, layersOf, nodesOf } from './layers.ts';

const KEYWORDS: Partial<Record<ElementShape, string>> = {
  line: 'Edges',
  triangle: 'Triangles',
  quadrilateral: 'Quadrilaterals',
  tetrahedron: 'Tetrahedra',
  hexahedron: 'Hexahedra',
  prism: 'Prisms',
  pyramid: 'Pyramids',
};

/** Medit as text. An element bears the number of its first group, or 0. */
export function meditMesh(mesh: Mesh): Chunks {
  function* lines() {
    yield `MeshVersionFormatted 2\nDimension\n${mesh.dim}\nVertices\n${mesh.vertexCount}`;
    for (let v = 0; v < mesh.vertexCount; v++)
      yield `${tuple(mesh.vertices, mesh.dim, v).join(' ')} 0`;
    for (const layer of layersOf(mesh)) {
      for (const block of blocksOf(layer, ({ shape }) => shape)) {
        yield `${KEYWORDS[layer.element(block[0]).shape]}\n${block.length}`;
        for (const i of block) {
          const element = layer.element(i);
          const [group] = layer.combinations[element.combination];
          yield `${nodesOf(element).join(' ')} ${group?.number ?? 0}`;
        }
      }
    }
    yield 'End';
  }
  return textChunks(lines());
}
