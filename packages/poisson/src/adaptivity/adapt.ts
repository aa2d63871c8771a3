import { type Mesh, simplicialSubmesh } from '@seqls/mesh';
import type { Domain } from '../geometry/domain.ts';
import type { Job } from '../job.ts';
import type { Goal } from './goals.ts';
import { cellLimit, nextDomain, type Trial } from './marking.ts';

const MOST_STEPS = 100;

export const simplicesOf = ({ mesh }: Domain): number => simplicialSubmesh(mesh).mesh.cellCount;

interface Aim {
  readonly tolerance: number;
  /** The most simplices that all the meshes may have together. */
  readonly work?: number;
}

/** How an adaptive run ended. */
export interface Adaptation {
  readonly tolerance: number;
  /** False if nobody gave the tolerance, which is then the default of a drawing. */
  readonly isAsked?: boolean;
  /** The goal that is farthest from the tolerance, or nearest to missing it. */
  readonly worst: Goal;
  /** Set if the cells that cause the error are too small for their coordinates to be split. */
  readonly stuck: boolean;
}

/**
 * Solves and refines until every goal is met, or no further mesh is allowed. It gives the attempt
 * that came nearest, which is not always the last.
 */
export async function adapt<Own extends Trial>(
  start: Domain,
  { problem, clock, tolerance, work = Infinity }: Job & Aim,
  attemptOn: (domain: Domain) => Promise<[Own, readonly Goal[]]>,
): Promise<[Own, Adaptation]> {
  let best: { attempt: Own; worst: Goal } | undefined;
  for (let domain = start, step = 1, left = work; ; step++) {
    const [attempt, goals] = await attemptOn(domain);
    left -= simplicesOf(attempt.domain);
    const worst = goals.reduce((a, b) => (b.error > a.error ? b : a));
    if (!best || worst.error <= best.worst.error) best = { attempt, worst };

    const done = worst.error <= tolerance || step === MOST_STEPS;
    if (!done) clock.stage('refinement');
    const fits = (mesh: Mesh): boolean =>
      mesh.cellCount <= cellLimit(domain.mesh, problem) &&
      (left === Infinity || simplicesOf({ mesh }) <= left);
    const next = done ? undefined : nextDomain(attempt, goals, tolerance, fits);
    const stuck = next === attempt.domain;
    if (!next || stuck || !fits(next.mesh))
      return [best.attempt, { tolerance, worst: best.worst, stuck }];
    domain = next;
  }
}
