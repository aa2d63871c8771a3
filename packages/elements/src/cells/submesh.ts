import { simplicialSubmesh } from '@seqls/mesh';
import type { Equation, Field } from '@seqls/problem';

/** The same equation on the simplices that tile its mesh's cells. */
export function onSubmesh(equation: Equation): Equation {
  const { mesh, cells, faces } = simplicialSubmesh(equation.mesh);
  if (mesh === equation.mesh) return equation;
  const { dirichlet, neumann, robin, exact, varyingCells } = equation;

  const field = (parent: Field): Field => ({
    ...parent,
    evaluate(at, out) {
      const parents = (of: Int32Array, own: Int32Array): Int32Array =>
        own.subarray(0, at.count).map((item) => of[item]);
      const { count, coordinates, normals } = at;
      const sites = {
        cells: parents(cells, at.cells),
        faces: at.faces && parents(faces, at.faces),
      };
      parent.evaluate({ count, coordinates, normals, ...sites }, out);
    },
  });
  function piecesOf(parents: Int32Array): Int32Array {
    const chosen = new Uint8Array(equation.mesh.faceCount);
    for (const face of parents) chosen[face] = 1;
    return mesh.boundaryFaces.filter((face) => chosen[faces[face]]);
  }

  return {
    ...equation,
    mesh,
    conductivity: field(equation.conductivity),
    conductivityDivergence: field(equation.conductivityDivergence),
    varyingCells: varyingCells && Uint8Array.from(cells, (cell) => varyingCells[cell]),
    interfaces: Uint8Array.from(faces, (face) => equation.interfaces[face] ?? 0),
    source: field(equation.source),
    dirichlet: {
      faces: piecesOf(dirichlet.faces),
      value: field(dirichlet.value),
      gradient: field(dirichlet.gradient),
    },
    neumann: { faces: piecesOf(neumann.faces), flux: field(neumann.flux) },
    robin: {
      faces: piecesOf(robin.faces),
      transfer: field(robin.transfer),
      ambient: field(robin.ambient),
    },
    conditions: faces.map((face) => equation.conditions[face] ?? -1),
    exact: exact && field(exact),
  };
}
