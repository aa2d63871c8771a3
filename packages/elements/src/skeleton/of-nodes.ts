import { ownsCell } from '@seqls/mesh/parts';
import { type LagrangeNodes, nodesOnFaces } from '../data/dirichlet.ts';
import { lagrangeTraces } from '../data/traces.ts';
import type { Elements, Reaction } from '../elements.ts';
import { fromRows, matrixOf, rowOf } from '../reference/dense.ts';
import { lagrange, lagrangeAt, latticePoints } from '../reference/lagrange.ts';
import { pointsOf } from '../reference/polynomials.ts';
import { type Skeleton, skeletonOf } from './skeleton.ts';

/**
 * The nodes of continuous polynomials that lie on the simplices' boundaries. A reaction gives
 * constants an energy, and then the interior nodes are not eliminated.
 */
export function nodeSkeleton(
  elements: Elements,
  nodes: LagrangeNodes,
  reaction?: Reaction,
): Skeleton {
  const { mesh, medium } = elements;
  const { degree, nodeCount, indices } = nodes;
  const { order, interior, gradients: basis } = lagrange(mesh.dim, degree);
  const pivots = reaction ? 0 : interior;
  const kept = [0, ...order.slice(pivots)];
  const width = kept.length;
  const cellNodes = new Int32Array(width * mesh.cellCount);
  for (let cell = 0, i = 0; cell < mesh.cellCount; cell++) {
    for (const point of kept) cellNodes[i++] = indices[(1 + order.length) * cell + point];
  }
  const points = latticePoints(mesh.dim, degree);
  const own = {
    name: 'pressure',
    elements,
    local: { medium, basis, kind: 'gradient' as const, rows: basis.size, pivots },
    continuous: true,
    nodeCount,
    blockSize: 1,
    cellNodes,
    width,
    nodesOn: (faces: Int32Array) => nodesOnFaces(elements, nodes, faces),
    traces: lagrangeTraces(elements, degree),
    linearFunctions: matrixOf(mesh.dim + 1, width, (corner, j) => points[kept[j]][corner]),
  };
  if (!reaction) return skeletonOf(own);
  const values = lagrangeAt(degree, pointsOf(reaction.rule));
  const functions = fromRows(kept.map((point) => rowOf(values, point)));
  return skeletonOf(own, {
    kind: 'reaction',
    nodes: cellNodes,
    width,
    functions,
    weights: mesh.part
      ? reaction.weights.map((weight, i) =>
          ownsCell(mesh, Math.floor(i / functions.columns)) ? weight : 0,
        )
      : reaction.weights,
  });
}
