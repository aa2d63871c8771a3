import type { Controls } from '@seqls/poisson/studies';
import { Job } from './job.ts';
import type { ProblemFlags } from './settings.ts';
import { integer, integers } from './values.ts';

/** The flags of a command that solves at several levels and degrees. */
export interface SeriesFlags extends ProblemFlags {
  readonly levels?: string;
  readonly degrees?: string;
}

/** No mesh that is refined more often fits in memory. */
const MOST_LEVELS = 12;

export function extentOf({ levels, degrees }: SeriesFlags, highest = 6) {
  return {
    levels: integer('--levels', levels, 1, MOST_LEVELS),
    degrees: integers('--degrees', degrees, 1, highest),
  };
}

/** The job at its highest degree, so that a degree which the mesh refuses is blamed on the flag. */
export function seriesJob(path: string | undefined, flags: SeriesFlags): Job {
  const { degrees } = extentOf(flags);
  return new Job(path, { ...flags, degree: degrees && String(Math.max(...degrees)) });
}

/** The checked flags of a command whose problem is the paper's. */
export function controlsOf({ scheme, solver, threads }: SeriesFlags): Controls {
  return new Job(undefined, { scheme, solver, threads }).settings;
}
