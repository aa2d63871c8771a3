import type { System } from './system.ts';

/** Told the share of a job that is done. The job waits for a promise, and ends if this throws. */
export type Tick = (fraction: number) => unknown;

/** The tick of a part that runs from one share of a job to another. */
export function part(tick: Tick | undefined, from: number, to: number): Tick | undefined {
  return tick && ((fraction) => tick(from + (to - from) * fraction));
}

/** Follows a solve. */
export interface Monitor {
  /** Called as each stage begins. Returns the stage's tick. */
  stage?(name: string): Tick;
  /** Called with each assembled system, which is valid only during the call. */
  system?(name: string, system: System): unknown;
}
