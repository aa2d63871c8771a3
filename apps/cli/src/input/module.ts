import { realpathSync } from 'node:fs';
import nodeModule from 'node:module';
import { pathToFileURL } from 'node:url';
import { InputError } from '@seqls/mesh';
import type { Problem } from '@seqls/poisson';
import { exitCodeOf } from '../failure.ts';
import { resolve } from './hooks.ts';

type PressureSpace = Extract<Problem['pressure'], (...args: never[]) => unknown>;

/** Runs a user's module for its default export. Whatever goes wrong in it is bad input. */
export async function importSpace(path: string): Promise<PressureSpace> {
  sharePackages();
  const blame = (what: string, error: unknown): unknown => {
    if (exitCodeOf(error) === 1) return error;
    const message = exitCodeOf(error) ? (error as Error).message : `${what}: ${String(error)}`;
    return new InputError(`${path}: ${message}`, { cause: error });
  };
  const { default: make } = await import(pathToFileURL(realpathSync.native(path)).href).catch(
    (error) => Promise.reject(blame('the module does not load', error)),
  );
  if (typeof make !== 'function') {
    throw new InputError(`${path}: its default export must be a function (mesh, degree) => space.`);
  }
  return async (...args) => {
    try {
      return await make(...args);
    } catch (error) {
      throw blame('its function failed', error);
    }
  };
}

/** From Node 22.15 a hook can run on this thread. */
function sharePackages(): void {
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
  if (registerHooks) registerHooks({ resolve });
  else nodeModule.register('./hooks.js', import.meta.url);
}
