import type { Mesh } from '@seqls/mesh';

/**
 * −∫flux·n over each named boundary, and over the faces with no name as `untagged`.
 * `flows` has ∫flux·n for each face, with n pointing out of the domain.
 */
export function outflowsOf(
  { boundaries, boundaryFaces }: Mesh,
  flows: Float64Array,
): Map<string, number> {
  const named = new Set(boundaries.flatMap(({ members }) => [...members]));
  const untagged = { name: 'untagged', members: boundaryFaces.filter((face) => !named.has(face)) };
  const outflows = new Map<string, number>();
  for (const { name, members } of [...boundaries, untagged]) {
    if (members.length === 0) continue;
    outflows.set(
      name,
      members.reduce((total, face) => total - flows[face], outflows.get(name) ?? 0),
    );
  }
  return outflows;
}
