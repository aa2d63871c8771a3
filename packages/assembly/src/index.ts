export {
  assemble,
  assembleLoad,
  type AssemblyOptions,
  type Load,
  type Numbering,
  type System,
} from './assemble.ts';
export { curl, divergenceOfFlux, gradient, normal, rimGradient, tangential } from './calculus.ts';
export {
  changeDiagonal,
  type Goal,
  type Minimizer,
  type MinimizerOptions,
  type SolverChoice,
} from './engine.ts';
export { SolveError } from './errors.ts';
export {
  across,
  bySite,
  type Expression,
  given,
  jump,
  minus,
  type Operand,
  plus,
  times,
  value,
} from './expression.ts';
export {
  averagedOn,
  type Functional,
  integral,
  type Residual,
  split,
  squared,
  squaredMean,
  type Term,
  type Terms,
  termsOn,
  type Weight,
} from './functional.ts';
export { type FaceForm, faceForm, measure, measureSites, scatter, sum } from './measure.ts';
export { minimizer, type NamedMatrix, type SolverReport } from './minimizer.ts';
export { type Monitor, part, type Tick } from './progress.ts';
export { overMultigrid, spacePreconditioner } from './preconditioner.ts';
export type { Constraints } from './projection.ts';
export { type Scales, scalesOf } from './scales.ts';
export { formInUnknowns, functionOf } from './transfer.ts';
export { floatingMeans, type Pieces, piecesOf, pinTerm, withZeroMeans } from './floating.ts';
export { withSharedCopies } from './copies.ts';
