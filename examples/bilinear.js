import { InputError } from '@seqls/mesh';
import { elementSpace } from '@seqls/spaces';

/**
 * Bilinear functions on quadrilaterals and trilinear ones on hexahedra, by their values at the
 * vertices. They are continuous on parallelograms. On other cells their jumps are penalised.
 *
 * @type {import('@seqls/pressure').PressureSpace}
 */
export default function bilinear(mesh, degree) {
  if (degree !== 1) throw new InputError('The bilinear space needs --pressure-degree 1.');
  return elementSpace(mesh, {
    name: 'bilinear',
    cells: ['quadrilateral', 'hexahedron'],
    degree: mesh.dim, // that of xy, or of xyz
    span: ({ local: [x, y, z] }) =>
      mesh.dim === 2 ? [1, x, y, x * y] : [1, x, y, z, x * y, y * z, z * x, x * y * z],
    unknowns: [{ on: 'vertex' }],
  });
}
