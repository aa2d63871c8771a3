export { bindProblem } from './bind/bind.ts';
export { checkProblem } from './check.ts';
export type {
  BoundaryData,
  CellArray,
  CellValues,
  Conductivity,
  EdgeData,
  Formula,
  PointData,
  ProblemData,
  Quantity,
  RegionData,
  Settings,
  ShapeData,
  Where,
} from './data.ts';
export { type DatumName, enclose, hasFormula } from './enclosure/datum.ts';
export type {
  Bend,
  Bending,
  CellWarp,
  Enclosure,
  FaceWarp,
  Norms,
  Warp,
} from './enclosure/enclosure.ts';
export { operations } from './enclosure/operations.ts';
export {
  constantSeries,
  distanceFromPolynomials,
  magnitude,
  ORDER,
  type Series,
  shortened,
} from './enclosure/series.ts';
export type { Demands, Levels } from './fitting/demands.ts';
export { meshFitter } from './fitting/fitter.ts';
export type {
  Contacts,
  Equation,
  FacePairs,
  Field,
  FloatingBoundary,
  Leeway,
  Nonlinearity,
  Overreach,
  PeriodicSides,
  Points,
  PointSource,
  Unknown,
} from './equation.ts';
export { evaluate } from './formula/parameters.ts';
/** @internal */
export { evaluatePositive } from './formula/parameters.ts';
export { type Mistake, ProblemError } from './mistakes.ts';
export { nearestName } from './names.ts';
export type { Play, Stretch } from './leeway.ts';
export { type Drift, driftsOf, measuresOf } from './drifts.ts';
export { arrayName } from './bind/arrays.ts';
export { prepareMesh, withPreparedMesh } from './prepare.ts';
export { parsePath, PATH_ROOTS, pathText, type ReportPath } from './results/paths.ts';
export { type Figure, resultPaths, resultsOf } from './results/results.ts';
export { type Scales, scalesOf } from './scales.ts';
export { type ResolvedShapes, resolveShapes } from './shapes.ts';
export { type Label, type Labelled, labelsOf, type ProblemLabels } from './physics/labels.ts';
export type { Physics, PhysicsKind } from './physics/kinds.ts';
export { type ProblemPart, type ProblemSetup, setupOf } from './physics/setup.ts';
export { type Stop, type Timeline, timelineOf } from './time/timeline.ts';
