// The two formats that hold nothing but polygons.
import { listAt } from '../../lists.ts';
import type { Mesh } from '../../mesh.ts';
import { type Chunks, textChunks, tuple } from './chunks.ts';
import { elementsOf, layersOf, nodesOf } from './layers.ts';

export function offMesh(mesh: Mesh): Chunks {
  function* lines() {
    yield `OFF\n${mesh.vertexCount} ${mesh.cellCount} ${mesh.faceCount}`;
    for (let v = 0; v < mesh.vertexCount; v++) yield tuple(mesh.vertices, 2, v, 3).join(' ');
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      const ring = listAt(mesh.cellVertices, cell);
      yield `${ring.length} ${ring.join(' ')}`;
    }
  }
  return textChunks(lines());
}

/** Regions are groups of faces, and boundaries are groups of lines. */
export function objMesh(mesh: Mesh): Chunks {
  function* lines() {
    for (let v = 0; v < mesh.vertexCount; v++) yield `v ${tuple(mesh.vertices, 2, v, 3).join(' ')}`;
    for (const layer of layersOf(mesh)) {
      let current = 0;
      for (const element of elementsOf(layer)) {
        if (element.combination !== current) {
          current = element.combination;
          yield `g ${layer.combinations[current].map(({ name }) => name).join(' ') || 'default'}`;
        }
        yield `${layer.dim === 2 ? 'f' : 'l'} ${nodesOf(element).join(' ')}`;
      }
    }
  }
  return textChunks(lines());
}
