import { InputError } from '@seqls/mesh';
import { elementSpace } from '@seqls/spaces';

/**
 * Linear functions with a bubble in each triangle or tetrahedron. The unknowns are the values at
 * the vertices and the mean over each cell.
 *
 * @type {import('@seqls/pressure').PressureSpace}
 */
export default function bubble(mesh, degree) {
  if (degree !== 1) throw new InputError('The bubble space needs --pressure-degree 1.');
  return elementSpace(mesh, {
    name: 'bubble',
    degree: mesh.dim + 1, // that of the bubble
    span: ({ barycentric }) => [...barycentric, barycentric.reduce((a, b) => a * b)],
    unknowns: [{ on: 'vertex' }, { on: 'cell' }],
    continuous: true,
  });
}
