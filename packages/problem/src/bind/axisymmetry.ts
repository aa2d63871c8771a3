import type { Mesh } from '@seqls/mesh';
import type { Equation, Field } from '../equation.ts';
import { constant, COORDINATES, multiply } from '../formula/expression.ts';
import { pointText, ProblemError } from '../mistakes.ts';
import { columns } from './batch.ts';
import { pieceOf, uniform } from './field.ts';

/** 2πr, where x is the radius. */
export const CIRCUMFERENCE = multiply(constant(2 * Math.PI), COORDINATES[0]);

/** The boundary faces on the axis. Refuses a mesh that is no section of a body of revolution. */
export function axisOf(mesh: Mesh, rounding: number): Int32Array {
  const { dim, vertices, faceVertices } = mesh;
  const refuse = (message: string) => new ProblemError([{ key: 'axisymmetric', message }]);
  if (dim !== 2) throw refuse('needs a 2D mesh, with x as the radius and y as the axis.');
  for (let i = 0; i < vertices.length; i += 2) {
    if (vertices[i] >= -rounding) continue;
    throw refuse(
      `x is the radius, but it is negative at the vertex ${pointText(vertices.subarray(i, i + 2))}. Mesh only the half with x ≥ 0.`,
    );
  }
  const radius = (face: number, end: number) =>
    vertices[2 * faceVertices.indices[faceVertices.offsets[face] + end]];
  return mesh.boundaryFaces.filter(
    (face) => Math.max(radius(face, 0), radius(face, 1)) <= rounding,
  );
}

/** The equation with its coefficients times 2πr. The source is bound with that weight already. */
export function revolved(equation: Equation): Equation {
  const { mesh, conductivity, reaction, neumann, robin, contacts } = equation;
  const density = uniform(
    1,
    pieceOf([{ key: 'axisymmetric', label: '2πr', expression: CIRCUMFERENCE }]),
  );
  return {
    ...equation,
    density,
    conductivity: weighted(conductivity),
    conductivityDivergence: weightedDivergence(equation),
    cellwiseConstant: false,
    varyingCells: new Uint8Array(mesh.cellCount).fill(1),
    ...(reaction && { reaction: weighted(reaction) }),
    ...(contacts && { contacts: { ...contacts, conductance: weighted(contacts.conductance) } }),
    neumann: { ...neumann, flux: weighted(neumann.flux) },
    robin: { ...robin, transfer: weighted(robin.transfer) },
  };
}

function weighted(field: Field): Field {
  if (field.constant?.every((value) => value === 0)) return field;
  const { components } = field;
  return {
    components,
    evaluate(at, out) {
      field.evaluate(at, out);
      const [radii] = at.coordinates;
      for (let c = 0; c < components; c++) {
        const column = out[c];
        for (let i = 0; i < at.count; i++) column[i] *= 2 * Math.PI * Math.max(radii[i], 0);
      }
    },
  };
}

/** Σᵢ ∂ᵢ(2πr κᵢⱼ) = 2πr Σᵢ ∂ᵢκᵢⱼ + 2π κ₀ⱼ. */
function weightedDivergence({ conductivity, conductivityDivergence }: Equation): Field {
  const first = weighted(conductivityDivergence);
  let kappa = columns(conductivity.components, 0);
  return {
    components: 2,
    evaluate(at, out) {
      if (kappa[0].length < at.count) kappa = columns(conductivity.components, at.count);
      first.evaluate(at, out);
      conductivity.evaluate(at, kappa);
      for (let j = 0; j < Math.min(2, kappa.length); j++) {
        for (let i = 0; i < at.count; i++) out[j][i] += 2 * Math.PI * kappa[j][i];
      }
    },
  };
}
