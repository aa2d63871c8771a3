import { type LagrangeNodes, nodesOnFaces } from '../data/dirichlet.ts';
import { lagrangeTraces } from '../data/traces.ts';
import type { Elements } from '../elements.ts';
import { matrixOf } from '../reference/dense.ts';
import { lagrange, latticePoints } from '../reference/lagrange.ts';
import type { Skeleton } from './skeleton.ts';

/** The nodes of continuous polynomials that lie on the simplices' boundaries. */
export function nodeSkeleton(elements: Elements, nodes: LagrangeNodes): Skeleton {
  const { mesh, equation, medium, robinFaces } = elements;
  const { degree, nodeCount, indices } = nodes;
  const { order, interior, gradients: basis } = lagrange(mesh.dim, degree);
  const outer = [0, ...order.slice(interior)];
  const cellNodes = new Int32Array(outer.length * mesh.cellCount);
  for (let cell = 0, i = 0; cell < mesh.cellCount; cell++) {
    for (const point of outer) cellNodes[i++] = indices[(1 + order.length) * cell + point];
  }
  const given = new Uint8Array(nodeCount);
  for (const node of nodesOnFaces(elements, nodes, equation.dirichlet.faces)) given[node] = 1;
  const points = latticePoints(mesh.dim, degree);
  return {
    name: 'pressure',
    elements,
    local: { medium, basis, kind: 'gradient', rows: basis.size, pivots: interior },
    nodeCount,
    blockSize: 1,
    cellNodes,
    width: outer.length,
    given,
    robinNodes: nodesOnFaces(elements, nodes, robinFaces),
    traces: lagrangeTraces(elements, degree),
    linearFunctions: matrixOf(mesh.dim + 1, outer.length, (corner, j) => points[outer[j]][corner]),
  };
}
