// MSH 4.1 as text.
import type { NamedValues, SampledFields } from '../../fields.ts';
import type { Mesh } from '../../mesh.ts';
import { type Chunks, paddedWidth, textChunks, tuple } from './chunks.ts';
import { blocksOf, type ElementShape, type Layer, layersOf, nodesOf } from './layers.ts';
import { quotable } from './names.ts';

type Lines = Iterable<string>;

const TYPES: Partial<Record<ElementShape, number>> = {
  line: 1,
  triangle: 2,
  quadrilateral: 3,
  tetrahedron: 4,
  hexahedron: 5,
  prism: 6,
  pyramid: 7,
};

export function gmshMesh(mesh: Mesh): Chunks {
  const [cells, faces] = layersOf(mesh);
  function* lines() {
    yield* section('MeshFormat', ['4.1 0 8']);
    yield* physicalNames([faces, cells]);
    yield* section('Entities', entities([faces, cells], boundingBox(mesh)));
    yield* section('Nodes', nodes(mesh.vertices, mesh.dim, cells.element(0).combination + 1));
    yield* section('Elements', elements([cells, faces]));
    const order = Int32Array.from(mesh.cellData ? elementBlocks(cells).flat() : []);
    for (const data of mesh.cellData ?? [])
      yield* section('ElementData', view(data, order.length, order, data.components));
  }
  return textChunks(lines());
}

/** The small simplices, with a view for each field. */
export function gmshFields(fields: SampledFields): Chunks {
  const { dim, points, simplices, cells } = fields;
  function* simplexLines() {
    yield `1 ${cells.length} 1 ${cells.length}`;
    yield `${dim} 1 ${dim === 2 ? TYPES.triangle : TYPES.tetrahedron} ${cells.length}`;
    for (let i = 0; i < cells.length; i++) {
      yield `${i + 1} ${tuple(simplices, dim + 1, i)
        .map((point) => point + 1)
        .join(' ')}`;
    }
  }
  function* lines() {
    yield* section('MeshFormat', ['4.1 0 8']);
    yield* section('Nodes', nodes(points, dim, 1));
    yield* section('Elements', simplexLines());
    for (const data of fields.pointData)
      yield* section('NodeData', view(data, points.length / dim));
    for (const data of fields.cellData)
      yield* section('ElementData', view(data, cells.length, cells));
  }
  return textChunks(lines());
}

function* section(name: string, body: Lines): Lines {
  yield `$${name}`;
  yield* body;
  yield `$End${name}`;
}

function physicalNames(layers: Layer[]): Lines {
  const names = layers.flatMap(({ dim, groups }) =>
    groups
      .filter(({ name, number, members }) => name !== String(number) || members.length === 0)
      .map(({ name, number }) => `${dim} ${number} "${name}"`),
  );
  return names.length > 0 ? section('PhysicalNames', [String(names.length), ...names]) : [];
}

/** An entity for each combination of groups, whose tag is the combination's index + 1. */
function* entities(layers: Layer[], box: number[]): Lines {
  const used = layers.map((layer) => blocksOf(layer, ({ combination }) => `${combination}`));
  yield [0, 1, 2, 3]
    .map((d) => used[layers.findIndex(({ dim }) => dim === d)]?.length ?? 0)
    .join(' ');
  const anyGroup = layers.some(({ groups }) => groups.length > 0);
  for (const [k, layer] of layers.entries()) {
    for (const [first] of used[k]) {
      const { combination } = layer.element(first);
      const tags = layer.combinations[combination].map(({ number }) => number);
      // meshio needs a tag on every entity or on none.
      if (tags.length === 0 && anyGroup) tags.push(0);
      yield [combination + 1, ...box, tags.length, ...tags, 0].join(' ');
    }
  }
}

function boundingBox({ vertices, dim }: Mesh): number[] {
  const extreme = (pick: (a: number, b: number) => number) =>
    tuple(vertices, dim, 0, 3).map((first, axis) =>
      vertices.reduce((best, value, k) => (k % dim === axis ? pick(best, value) : best), first),
    );
  return [...extreme(Math.min), ...extreme(Math.max)];
}

function* nodes(points: Float64Array, dim: number, entity: number): Lines {
  const count = points.length / dim;
  yield `1 ${count} 1 ${count}`;
  yield `${dim} ${entity} 0 ${count}`;
  for (let i = 1; i <= count; i++) yield String(i);
  for (let i = 0; i < count; i++) yield tuple(points, dim, i, 3).join(' ');
}

const elementBlocks = (layer: Layer) =>
  blocksOf(layer, ({ combination, shape }) => combination + shape);

function* elements(layers: Layer[]): Lines {
  const blocks = layers.flatMap((layer) => elementBlocks(layer).map((block) => ({ layer, block })));
  const total = layers.reduce((sum, { count }) => sum + count, 0);
  yield `${blocks.length} ${total} 1 ${total}`;
  let tag = 0;
  for (const { layer, block } of blocks) {
    const { combination, shape } = layer.element(block[0]);
    yield `${layer.dim} ${combination + 1} ${TYPES[shape]} ${block.length}`;
    for (const i of block) yield `${++tag} ${nodesOf(layer.element(i)).join(' ')}`;
  }
}

/** One name, the time 0, and three integers: the step, the components and the entries. */
function* view(
  { name, components, values }: NamedValues,
  count: number,
  source?: Int32Array,
  width = paddedWidth(components),
): Lines {
  yield `1\n"${quotable(name)}"\n1\n0\n3\n0\n${width}\n${count}`;
  for (let i = 0; i < count; i++) {
    yield `${i + 1} ${tuple(values, components, source ? source[i] : i, width).join(' ')}`;
  }
}
