import type { Mesh } from '@seqls/mesh';
import type { FloatingBoundary } from '../equation.ts';
import { pointText } from '../mistakes.ts';
import type { Binder } from './binder.ts';
import { type Conditions, facesOf } from './conditions.ts';
import { vertexAt, verticesOf } from './vertices.ts';

export function bindFloating(binder: Binder, conditions: Conditions): FloatingBoundary[] {
  const floating = conditions.entries.flatMap(({ name, key, condition }, index) => {
    if (condition.kind !== 'floating') return [];
    const faces = facesOf(binder.mesh, conditions, index);
    if (faces.length === 0 && !binder.mistakes.some((mistake) => mistake.key.startsWith(key)))
      binder.mistakes.push({
        key,
        message: 'has no face left, since other entries take them all.',
      });
    return [{ name, faces, inflow: condition.inflow }];
  });
  if (floating.length > 0) refuseShortCircuits(binder, conditions);
  return floating;
}

/** For each vertex, a Dirichlet or floating face that holds it, or −1. `meet` sees all other such faces. */
export function holdersOf(
  mesh: Mesh,
  { entries, owners }: Conditions,
  meet?: (vertex: number, holder: number, face: number) => void,
): Int32Array {
  const holders = new Int32Array(mesh.vertexCount).fill(-1);
  for (const face of mesh.boundaryFaces) {
    const kind = entries[owners[face]]?.condition.kind;
    if (kind !== 'dirichlet' && kind !== 'floating') continue;
    for (const vertex of verticesOf(mesh, face)) {
      if (holders[vertex] < 0) holders[vertex] = face;
      else meet?.(vertex, holders[vertex], face);
    }
  }
  return holders;
}

/** A conductor that touches another, or a given value, has no level of its own. */
function refuseShortCircuits({ mesh, mistakes }: Binder, conditions: Conditions): void {
  const { entries, owners } = conditions;
  holdersOf(mesh, conditions, (vertex, holder, face) => {
    const pair = [entries[owners[holder]], entries[owners[face]]];
    const [own, other] = pair[0].condition.kind === 'floating' ? pair : pair.reverse();
    if (own === other || own.condition.kind !== 'floating') return;
    if (mistakes.some(({ key }) => key === own.key)) return;
    const mend = other.condition.kind === 'floating' ? 'make them one entry' : 'give it that value';
    mistakes.push({
      key: own.key,
      message: `floats, but it touches ${other.key} at ${pointText(vertexAt(mesh, vertex))}, which shorts it. Leave a gap between them, or ${mend}.`,
    });
  });
}
