import type { ValueInterval } from '@seqls/bounds';
import type { ReportPath } from '@seqls/problem';
import type { Spot } from './sites.ts';

/** What is known of one value of the report. */
export interface Value {
  readonly path: ReportPath;
  /** Absent where no adjoint problem serves. */
  readonly interval?: ValueInterval;
  /** Set if that comes from a finer copy of the mesh, on which nothing is proven. */
  readonly isEstimate?: boolean;
  /** Otherwise, a guess of how far the reported value may be off. */
  readonly guess?: number;
  /** What a tolerance measures it against. */
  readonly scale: number;
  /** For the value at a point, that point. */
  readonly spot?: Spot;
  /** Each cell's part in the squared error of its adjoint problem. */
  readonly indicators?: Float64Array;
}
