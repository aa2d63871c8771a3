import { SEAMS } from '@seqls/curved';
import type { Group } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import type { CheckedProblem } from '../problem/problem.ts';

/** The mesh's boundaries. An entry with `where` names the faces that it governs, unless one has that name. */
export function boundariesOf(
  { mesh, conditions, conditionNames }: Equation,
  { boundary }: Pick<CheckedProblem, 'boundary'>,
): readonly Group[] {
  const picked = conditionNames.flatMap((name, entry) =>
    boundary?.[name]?.where === undefined || mesh.boundaries.some((group) => group.name === name)
      ? []
      : { name, members: mesh.boundaryFaces.filter((face) => conditions[face] === entry) },
  );
  return [...mesh.boundaries.filter(({ name }) => name !== SEAMS), ...picked];
}
