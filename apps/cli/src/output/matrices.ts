import { writeMatrixMarket } from 'csparse-ts';
import type { Problem } from '@seqls/poisson';
import type { Outputs } from './outputs.ts';

/** An `onSystem` that writes PREFIX-NAME.mtx and PREFIX-NAME-load.mtx for each linear system. */
export function matrixWriter(
  prefix: string,
  { method, pressure }: Problem,
  outputs: Outputs,
): Problem['onSystem'] {
  const names = method === 'dls' ? ['dls'] : pressure === 'none' ? ['flux'] : ['flux', 'pressure'];
  const stem = /[\\/]$/.test(prefix) ? prefix : `${prefix.replace(/\.mtx$/i, '')}-`;
  const claim = (name: string) => outputs.claim(`${stem}${name}.mtx`, ['mtx']);
  const targets = new Map(names.map((name) => [name, [claim(name), claim(`${name}-load`)]]));
  return async ({ name, matrix, load }) => {
    for (const [i, target] of (targets.get(name) ?? []).entries()) {
      await outputs.write(target, () => writeMatrixMarket([matrix, load][i]));
    }
  };
}
