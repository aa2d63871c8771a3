import { cellShape, InputError } from '@seqls/mesh';
import { nodalSpace } from '@seqls/spaces';

/**
 * The Crouzeix-Raviart space on triangles or tetrahedra: linear on each cell, with one unknown at
 * the centroid of each face. Neighbours agree only at that point.
 *
 * @type {import('@seqls/pressure').PressureSpace}
 */
export default function crouzeixRaviart(mesh, degree) {
  checkDegree(degree);
  checkCells(mesh);
  return nodalSpace(mesh, {
    name: 'crouzeix-raviart',
    degree: 1,
    // The nodes are the faces, so the mesh already lists their places and those of each cell.
    points: mesh.faceCentroids,
    cellNodes: mesh.cellFaces,
    // The functional then penalises the jumps across faces.
    continuous: false,
  });
}

/** The pressure's degree is the flux's unless it is given, and that is 3 by default. */
function checkDegree(degree) {
  if (degree === 1) return;
  throw new InputError(
    `The Crouzeix-Raviart space has degree 1, not ${degree}. ` +
      'Add --pressure-degree 1, or pressureDegree: 1 in solve().',
  );
}

/** A linear function is fixed by dim + 1 values, so a cell must have that many faces. */
function checkCells(mesh) {
  const { offsets } = mesh.cellFaces;
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (offsets[cell + 1] - offsets[cell] === mesh.dim + 1) continue;
    throw new InputError(
      `The Crouzeix-Raviart space needs triangles or tetrahedra, but cell ${cell} is a ` +
        `${cellShape(mesh, cell)}. The pressure "discontinuous" works on any cells.`,
    );
  }
}
