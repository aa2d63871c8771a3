import { elementSpace, lattice } from '@seqls/spaces';

/**
 * Continuous polynomials of any degree on triangles or tetrahedra, in a hierarchical basis: a vertex
 * has its hat function a, an edge has ab, ab(b − a), ab(b − a)², …, and so on for faces and cells.
 *
 * @type {import('@seqls/pressure').PressureSpace}
 */
export default function hierarchical(mesh, degree) {
  const owned = ([a, ...others]) =>
    lattice(others.length, degree - 1 - others.length).map(([, ...powers]) =>
      others.reduce((product, b, k) => product * b * (b - a) ** powers[k], a),
    );
  return elementSpace(mesh, {
    name: 'hierarchical',
    cells: ['triangle', 'tetrahedron'],
    degree,
    shapes: { vertex: owned, edge: owned, ...(mesh.dim === 3 && { face: owned }), cell: owned },
    continuous: true,
  });
}
