import { simplexRule } from '@seqls/spaces';
import { fluxTraces } from '../data/traces.ts';
import type { Elements } from '../elements.ts';
import { entryOf, matrixOf, rowProducts } from '../reference/dense.ts';
import { lagrangeAt } from '../reference/lagrange.ts';
import { orthonormalAt, pointsOf, weighted } from '../reference/polynomials.ts';
import { type Skeleton, skeletonOf } from './skeleton.ts';

/** A node for each face, with a polynomial of the flux's degree: the hybridised mixed method. */
export function faceSkeleton(elements: Elements): Skeleton {
  const { mesh, medium, fluxBasis: basis } = elements;
  const solenoidal = basis.size - basis.cellMoments;
  return skeletonOf({
    name: 'flux',
    elements,
    local: { medium, basis, kind: 'flux', rows: solenoidal, pivots: solenoidal },
    continuous: false,
    nodeCount: mesh.faceCount,
    blockSize: basis.faceMoments,
    cellNodes: elements.faces,
    width: mesh.dim + 1,
    nodesOn: (faces) => faces,
    traces: fluxTraces(elements),
    linearFunctions: linearFunctions(elements),
  });
}

function linearFunctions({
  mesh: { dim },
  degree,
  fluxBasis,
}: Elements): Skeleton['linearFunctions'] {
  const rule = simplexRule(dim - 1, 2);
  const points = pointsOf(rule);
  const onFace = rowProducts(
    lagrangeAt(1, points),
    weighted(orthonormalAt(Math.min(degree, 1), points), rule),
  );
  const m = fluxBasis.faceMoments;
  return matrixOf(dim + 1, (dim + 1) * m, (corner, j) => {
    const face = Math.floor(j / m);
    if (corner === face || j % m >= onFace.columns) return 0;
    return entryOf(onFace, corner - Number(corner > face), j % m);
  });
}
