import type { Pieces } from '@seqls/assembly';
import { InputError } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import type { PressureData } from './functional.ts';

/** Refuses data that was put together by hand with a piece missing, or from two meshes. */
export function checkData(data: PressureData): void {
  const missing = (['equation', 'scales', 'potential'] as const).find((key) => !data?.[key]);
  if (missing) throw new InputError(`The pressure's data has no \`${missing}\`.`);
  const { equation, scales, potential } = data;
  const { cellCount } = equation.mesh;
  if (scales.conductivity.length !== cellCount || potential.mesh.cellCount !== cellCount) {
    throw new InputError("The pressure's `scales` and `potential` must be on the equation's mesh.");
  }
}

/** A gradient leaves a piece's level open. Zero mean is the answer only if the equation does too. */
export function checkLevels(equation: Equation, { floats }: Pieces): void {
  if (!floats.includes(1)) return;
  const ties = floats.length > 1 ? (['contacts', 'periodic', 'floating'] as const) : [];
  const key = (['reaction', ...ties] as const).find((name) => equation[name]);
  if (!key) return;
  throw new InputError(
    `A part of the mesh has no Dirichlet or Robin face, and this fit cannot take its level from ` +
      `the equation's \`${key}\`. Give the data a \`trace\` on that part, or use a conservative ` +
      'flux with the pressure "auto".',
  );
}
