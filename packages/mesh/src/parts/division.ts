import { assemble } from '../build/assemble.ts';
import { gatherCellData } from '../build/cell-data.ts';
import { CellBuilder, cellsOf, dropUnusedVertices } from '../build/cells.ts';
import type { Group, Mesh } from '../mesh.ts';
import { components } from '../query/components.ts';
import { inherited, type Part, type Team } from './part.ts';

/** A mesh that was made from another, and where its cells and faces lie in that one. */
export interface Descendant {
  readonly mesh: Mesh;
  /** They ascend. */
  readonly cells: Int32Array;
  /** −1 where it is not known. It is for every face that was on the other's boundary. */
  readonly faces: Int32Array;
}

/** The whole mesh as a part, in which the cells of all other ranks are ghosts. */
export function divided(mesh: Mesh, team: Team, ranks: Int32Array): Mesh {
  const items = Int32Array.from(ranks.keys()).filter((cell) => ranks[cell] !== team.rank);
  const part = {
    team,
    depth: Infinity,
    layers: Uint8Array.from(ranks, (rank) => Number(rank !== team.rank)),
    ghosts: { items, owners: items.map((cell) => ranks[cell]), places: items },
    components: components(mesh),
  };
  return { ...mesh, part };
}

/**
 * A part with only so many layers of ghosts. Cells touch if they have a vertex of the same class,
 * so that layers can reach across periodic sides. Also gives each vertex's new number, or −1. It has
 * no named faces.
 */
export function trimmed(
  mesh: Mesh,
  depth: number,
  classes?: Int32Array,
): Descendant & { readonly vertices: Int32Array } {
  const layers = layersOf(mesh, depth, classes);
  const cells = Int32Array.from(layers.keys()).filter((cell) => layers[cell] <= depth);
  const [all, builder] = [cellsOf(mesh), new CellBuilder(cells.length)];
  for (const cell of cells) builder.copy(all, cell);
  const kept = dropUnusedVertices(builder.toCells(mesh.dim, mesh.vertices.slice()));
  const own = assemble(kept.cells, [], {
    regions: groupsOn(mesh.regions, cells, mesh.cellCount),
    cellData: gatherCellData(mesh.cellData, cells),
    notes: mesh.notes,
  });
  // A cell keeps the order of its faces.
  const faces = new Int32Array(own.faceCount);
  cells.forEach((cell, k) => {
    const [from, to] = [mesh.cellFaces.offsets[cell], own.cellFaces.offsets[k]];
    for (let j = 0; to + j < own.cellFaces.offsets[k + 1]; j++)
      faces[own.cellFaces.indices[to + j]] = mesh.cellFaces.indices[from + j];
  });
  const part = inherited({ ...(mesh.part as Part), layers, depth }, cells);
  return { mesh: Object.assign(own, { part }), cells, faces, vertices: kept.numbers };
}

/** Each cell's layer, or `depth` + 1 beyond. */
function layersOf(mesh: Mesh, depth: number, classes?: Int32Array): Uint8Array {
  const { offsets, indices } = mesh.cellVertices;
  const corners = classes ? indices.map((vertex) => classes[vertex]) : indices;
  const layers = (mesh.part as Part).layers.map((layer) => layer && depth + 1);
  const reached = new Uint8Array(mesh.vertexCount);
  for (let layer = 1; layer <= depth; layer++) {
    for (let cell = 0; cell < layers.length; cell++) {
      if (layers[cell] !== layer - 1) continue;
      for (let k = offsets[cell]; k < offsets[cell + 1]; k++) reached[corners[k]] = 1;
    }
    for (let cell = 0; cell < layers.length; cell++) {
      for (let k = offsets[cell]; layers[cell] > layer && k < offsets[cell + 1]; k++)
        if (reached[corners[k]]) layers[cell] = layer;
    }
  }
  return layers;
}

/** The groups among items whose `sources` are below `bound`. Those that lose all members stay. */
function groupsOn(groups: readonly Group[], sources: Int32Array, bound: number): Group[] {
  const places = new Int32Array(bound).fill(-1);
  sources.forEach((source, item) => (places[source] = item));
  return groups.map((group) => ({
    ...group,
    members: group.members
      .map((member) => places[member])
      .filter((item) => item >= 0)
      .sort(),
  }));
}
