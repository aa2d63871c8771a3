import type { Mesh } from '@seqls/mesh';
import type { Equation, PeriodicSides } from '../equation.ts';
import { counted, numberText, pointText, ProblemError, quoted } from '../mistakes.ts';
import type { Binder } from './binder.ts';
import { type Conditions, facesOf } from './conditions.ts';
import { holdersOf } from './floating.ts';
import { facePairs, findPartners } from './pairs.ts';
import { vertexAt, verticesOf } from './vertices.ts';

/** Data may disagree with a jump by this much of the largest value, as 0.3333333 and 1/3 do. */
const DISAGREEMENT = 1e-6;

/** Each pair of periodic sides once, from the side that is written first. */
export function bindPeriodic(binder: Binder, conditions: Conditions): PeriodicSides[] {
  const { mesh } = binder;
  const { entries } = conditions;
  return entries.flatMap(({ name, key, condition }, index) => {
    if (condition.kind !== 'periodic') return [];
    const { partner, jump } = condition;
    const other = entries.findIndex((entry) => entry.name === partner);
    if (other < index) return [];
    const [faces, others] = [index, other].map((entry) => facesOf(mesh, conditions, entry));
    const refuse = (cause: string) => {
      const message = `${quoted(name)} and ${quoted(partner)} do not match: ${cause}. Periodic sides must be translates of each other, face by face.`;
      binder.mistakes.push({ key: `${key}.periodic`, message });
      return [];
    };
    if (faces.length !== others.length || faces.length === 0)
      return refuse(
        `the first has ${counted(faces.length, 'face')}, and the second ${others.length}`,
      );

    const [from, to] = [centroidOf(mesh, faces), centroidOf(mesh, others)];
    const shift = to.map((x, axis) => x - from[axis]);
    const partners = findPartners(mesh, faces, others, shift);
    const lone = faces[partners.indexOf(-1)] as number | undefined;
    if (lone !== undefined)
      return refuse(
        `the face at ${pointText(centroidOf(mesh, [lone]))} has no opposite one after a shift by ${pointText(shift)}`,
      );
    if (binder.axis && Math.abs(shift[0]) > DISAGREEMENT * Math.abs(shift[1]))
      return refuse('a body of revolution can repeat only along its axis');
    return [{ name, partner, jump, shift, ...facePairs(mesh, faces, partners, shift) }];
  });
}

function centroidOf({ dim, faceCentroids, faceMeasures }: Mesh, faces: Iterable<number>): number[] {
  const moments = new Array<number>(dim).fill(0);
  let measure = 0;
  for (const face of faces) {
    measure += faceMeasures[face];
    for (let axis = 0; axis < dim; axis++)
      moments[axis] += faceMeasures[face] * faceCentroids[face * dim + axis];
  }
  return moments.map((moment) => moment / measure);
}

/** Where a vertex and its image both have a given or floating value, these must allow the jump. */
export function refuseBrokenJumps(
  { mesh, dirichlet, periodic = [] }: Equation,
  conditions: Conditions,
): void {
  if (periodic.length === 0) return;
  const { entries, owners } = conditions;
  const holders = holdersOf(mesh, conditions);
  const valueAt = (face: number, point: Float64Array) => {
    const out = [new Float64Array(1)];
    const coordinates = Array.from(point, (x) => Float64Array.of(x));
    const cells = Int32Array.of(mesh.faceCells[2 * face]);
    dirichlet.value.evaluate({ count: 1, coordinates, cells, faces: Int32Array.of(face) }, out);
    return out[0][0];
  };
  const centre = (face: number) =>
    mesh.faceCentroids.subarray(face * mesh.dim, (face + 1) * mesh.dim);
  const size = dirichlet.faces.reduce(
    (most, face) => Math.max(most, Math.abs(valueAt(face, centre(face)))),
    0,
  );

  function faultAt(ends: readonly number[], jump: number): string | undefined {
    if (ends.some((vertex) => holders[vertex] < 0)) return undefined;
    const [a, b] = ends.map((vertex) => entries[owners[holders[vertex]]]);
    const places = ends.map((vertex) => pointText(vertexAt(mesh, vertex))).join(' and ');
    if (a.condition.kind === 'dirichlet' && b.condition.kind === 'dirichlet') {
      const [u, v] = ends.map((vertex) => valueAt(holders[vertex], vertexAt(mesh, vertex)));
      if (Math.abs(u - v - jump) <= DISAGREEMENT * size) return undefined;
      return `has the jump ${numberText(jump)}, but ${a.key} gives u = ${numberText(u)} and ${numberText(v)} at ${places}.`;
    }
    if (a !== b)
      return `joins ${a.key} to ${b.key} at ${places}, which shorts a floating boundary.`;
    return jump === 0 ? undefined : `has a jump, but ${a.key} floats at one level at ${places}.`;
  }

  for (const { name, faces, vertices, jump } of periodic) {
    const key = `${entries.find((entry) => entry.name === name)?.key}.periodic`;
    faces.forEach((face, i) =>
      verticesOf(mesh, face).forEach((vertex, k) => {
        const message = faultAt([vertex, vertices.indices[vertices.offsets[i] + k]], jump);
        if (message) throw new ProblemError([{ key, message }]);
      }),
    );
  }
}
