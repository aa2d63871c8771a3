// A cell array may tell materials apart as regions do. The faces between those are walls too.
import { withSeamsAt } from '@seqls/curved';
import type { Mesh, NamedValues } from '@seqls/mesh';
import { arrayName } from '@seqls/problem';
import type { CheckedProblem } from '../problem/problem.ts';
import { wordsOf } from '../words.ts';
import { type Domain, domainOf } from './domain.ts';

/** An array that has a value for every so many cells, or more values, is a field that goes with its cells. */
const CELLS_FOR_A_VALUE = 4;

const MOVED = {
  reason:
    'cells that have values of their own must bend with a curved wall, and the mesh does not say how',
  isOfRival: false,
  remedy: 'Make a mesh with shorter faces on that wall, or give the data by regions or a formula.',
};

/**
 * The domain with walls where the problem's cell arrays step. They are needed if the file may bend those
 * faces, or if the map would move them.
 */
export function withArrayWalls(domain: Domain, problem: CheckedProblem): Domain {
  const { mesh, curved } = domain;
  const { conductivity, source, reaction, capacity, initial, region, walls } = problem;
  if (walls === 'straight' || !(mesh.higherOrder ?? curved?.isSpread)) return domain;
  const words = new Set(
    wordsOf([conductivity, source, reaction, capacity, initial, region]).flatMap((word) => [
      word,
      word.replace(/_\d+$/, ''),
    ]),
  );
  const arrays = (mesh.cellData ?? []).filter((own) => words.has(arrayName(own.name)));
  const stepped = arrays.filter(isStepped);
  const faces = stepped.flatMap((own) => stepsOf(mesh, own));
  const walled =
    faces.length > 0 ? domainOf({ ...problem, mesh: withSeamsAt(mesh, faces) }) : domain;
  const field = arrays.find((own) => !stepped.includes(own) && stepsOf(mesh, own).length > 0);
  return field && walled.curved?.isSpread ? { ...walled, doubt: MOVED } : walled;
}

const isStepped = ({ values }: NamedValues): boolean =>
  CELLS_FOR_A_VALUE * new Set(values).size < values.length;

function stepsOf({ faceCells, faceCount }: Mesh, { values, components }: NamedValues): number[] {
  const valuesIn = (cell: number) => values.subarray(components * cell, components * (cell + 1));
  return Array.from({ length: faceCount }, (_, face) => face).filter((face) => {
    const [inner, outer] = faceCells.subarray(2 * face, 2 * face + 2);
    return outer >= 0 && valuesIn(inner).some((own, c) => own !== values[components * outer + c]);
  });
}
