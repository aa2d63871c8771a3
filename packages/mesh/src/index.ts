export type {
  BoundaryDescription,
  GroupDescription,
  MeshDescription,
  RegionDescription,
} from './description.ts';
export { InputError } from './errors.ts';
export type { NamedValues, SampledFields } from './fields.ts';
export type {
  Group,
  HigherOrder,
  Link,
  Lists,
  Mesh,
  NodeLayout,
  Simplices,
  Walls,
} from './mesh.ts';
export { cellShape, type CellShape } from './shapes.ts';

/** @internal */
export { narrowGaps } from './build/conformity.ts';
export { createMesh } from './build/create.ts';
/** @internal */
export { STRAIGHT_WALLS } from './build/walls.ts';
export { checkMesh } from './check.ts';
/** @internal */
export { BoxTree } from './geometry/boxes.ts';
export { determinant } from './geometry/determinant.ts';
export { vectorProduct } from './geometry/points.ts';
export { simplices } from './geometry/simplices.ts';

export { components, type Components, DisjointSets } from './query/components.ts';
export { locator, type Locator } from './query/locator.ts';
export { cellOrder } from './query/order.ts';
/** @internal */
export { findSeams, type Seam } from './query/seams.ts';
export { ridges, type Ridges } from './query/ridges.ts';
export {
  describe,
  type MeshFacts,
  type MeshSummary,
  type Spread,
  summarize,
} from './query/summary.ts';

export {
  box,
  type BoxOptions,
  lShape,
  type LShapeOptions,
  rectangle,
  type RectangleOptions,
} from './generate/grids.ts';

export type { DomainName } from './generate/domains.ts';
export { tetrahedralize, type TetrahedralizeOptions } from './generate/tetrahedralize.ts';
export { triangulate, type TriangulateOptions } from './generate/triangulate.ts';
export { voronoi, type VoronoiOptions } from './generate/voronoi.ts';

export { type CutMesh, cutMesh } from './edit/cut.ts';
/** @internal */
export { joinSeams } from './edit/join.ts';
export { mergeVertices } from './edit/merge.ts';
export { moveVertices, type PointMap } from './edit/move.ts';

export { type Ancestry, ancestry } from './refine/ancestry.ts';
export { refineMarked } from './refine/marked.ts';
export { halveEdges } from './refine/edges.ts';
export { type Cut, sliceMesh, type SliceOptions } from './refine/slice.ts';
export { tiledMesh } from './refine/tiled.ts';
export { refine } from './refine/uniform.ts';
export { simplicialSubmesh, type Submesh } from './submesh/submesh.ts';
