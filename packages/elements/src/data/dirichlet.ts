import { latticeNodes } from '@seqls/spaces';
import { mediumOf } from '../cells/medium.ts';
import { counting } from '../cells/simplices.ts';
import { type Elements, EXTRA_DATA_DEGREE } from '../elements.ts';
import { energiesOf } from '../fields/products.ts';
import { lagrange } from '../reference/lagrange.ts';
import { lagrangeTraces, projectSamples } from './traces.ts';

/** The nodes of the continuous polynomials of a degree, on some of the simplices. */
export interface LagrangeNodes {
  readonly degree: number;
  readonly nodeCount: number;
  /** For each of those simplices, the node of each point of its lattice. */
  readonly indices: Int32Array;
  /** For each simplex of the mesh, its place among them. */
  readonly places: Int32Array;
}

export function lagrangeNodes({ mesh, corners }: Elements, degree: number): LagrangeNodes {
  const nodes = latticeNodes(mesh.dim, degree, corners, mesh.faceCells);
  return { ...nodes, degree, places: counting(mesh.cellCount) };
}

/** The nodes of each of some boundary faces, in the order of the face's own lattice. */
export function nodesOnFaces(
  { mesh, sides }: Elements,
  { degree, indices, places }: LagrangeNodes,
  faces: Int32Array,
): Int32Array {
  const element = lagrange(mesh.dim, degree);
  const width = element.faces[0].length;
  return new Int32Array(width * faces.length).map((_, i) => {
    const face = faces[Math.floor(i / width)];
    const point = element.faces[sides[2 * face] % (mesh.dim + 1)][i % width];
    return indices[(1 + element.order.length) * places[mesh.faceCells[2 * face]] + point];
  });
}

/**
 * Nodal values for samples on the Dirichlet faces: each face's L2 projection, averaged where faces
 * meet. Unlike interpolation, that favours neither side of a step. Other nodes get 0.
 */
export function dirichletValues(
  elements: Elements,
  nodes: LagrangeNodes,
  samples: Float64Array,
): Float64Array {
  const own = projectSamples(elements, samples, lagrangeTraces(elements, nodes.degree), () => 1);
  const [values, counts] = [0, 1].map(() => new Float64Array(nodes.nodeCount));
  nodesOnFaces(elements, nodes, elements.equation.dirichlet.faces).forEach(
    (node, i) => (values[node] += (own[i] - values[node]) / ++counts[node]),
  );
  return values;
}

/**
 * The energy, on each simplex, of a continuous function that takes the samples on the Dirichlet
 * faces and vanishes at all other nodes. It bounds the effect of missing the data by that much.
 */
export function liftingEnergies(
  elements: Elements,
  pressureDegree: number,
  samples: Float64Array,
): Float64Array {
  const { mesh, equation } = elements;
  const energies = new Float64Array(mesh.cellCount);
  if (samples.every((sample) => sample === 0)) return energies;
  const degree = pressureDegree + EXTRA_DATA_DEGREE;
  const { cells, nodes } = besideDirichletFaces(elements, degree);
  const values = dirichletValues(elements, nodes, samples);
  const { order, gradients } = lagrange(mesh.dim, degree);
  const coefficients = new Float64Array(order.length * cells.length);
  for (let k = 0, i = 0; k < cells.length; k++) {
    const at = (1 + order.length) * k;
    for (const point of order)
      coefficients[i++] = values[nodes.indices[at + point]] - values[nodes.indices[at]];
  }
  const medium = mediumOf(elements, equation, cells, degree - 1);
  energiesOf(medium, { basis: gradients, coefficients }).forEach(
    (energy, k) => (energies[cells[k]] = energy),
  );
  return energies;
}

/** The simplices with a corner on a Dirichlet face, and their nodes. */
function besideDirichletFaces({ mesh, equation, corners }: Elements, degree: number) {
  const { dim, faceVertices, faceCells } = mesh;
  const touched = new Uint8Array(mesh.vertexCount);
  for (const face of equation.dirichlet.faces) {
    for (let a = 0; a < dim; a++) touched[faceVertices.indices[dim * face + a]] = 1;
  }
  const places = new Int32Array(mesh.cellCount).fill(-1);
  const cells: number[] = [];
  corners.forEach((vertex, i) => {
    const cell = Math.floor(i / (dim + 1));
    if (touched[vertex] && places[cell] < 0) places[cell] = cells.push(cell) - 1;
  });
  const pairs: number[] = [];
  for (let i = 0; i < faceCells.length; i += 2) {
    if (faceCells[i + 1] < 0 || places[faceCells[i]] < 0 || places[faceCells[i + 1]] < 0) continue;
    pairs.push(places[faceCells[i]], places[faceCells[i + 1]]);
  }
  const own = corners.filter((_, i) => places[Math.floor(i / (dim + 1))] >= 0);
  const nodes = { ...latticeNodes(dim, degree, own, Int32Array.from(pairs)), degree, places };
  return { cells: Int32Array.from(cells), nodes };
}
