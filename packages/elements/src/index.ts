export { inversionErrors } from './cells/inverses.ts';
export { type Medium, mediumOn, sizesOf } from './cells/medium.ts';
export { samplesOf } from './cells/sampling.ts';
export { onDescendant, onSubmesh } from './cells/submesh.ts';
export {
  type Data,
  dataOf,
  drivesNoFlow,
  inflowLoads,
  totalSource,
  unitData,
  unitJumps,
} from './data/data.ts';
export { COMPOSITE_DEGREE, compositeChanges, sampledMean } from './data/composite.ts';
export { lagrangeNodes, liftingEnergies } from './data/dirichlet.ts';
export { faceMoments, projectSamples } from './data/traces.ts';
export {
  type Elements,
  elementsOf,
  EXTRA_DATA_DEGREE,
  faceIntegrals,
  onCells,
  sampledReaction,
  unfixedPieces,
} from './elements.ts';
export {
  equilibrate,
  equilibrateInto,
  type EquilibratedFlux,
  withDivergence,
} from './equilibration/equilibrate.ts';
export { averagedPressure } from './fields/averaging.ts';
export { flowsOf, type Flux, fluxPolynomials, normalFluxAt, parentFlowsOf } from './fields/flux.ts';
export { type Gradient, interpolateGradient, type PolynomialGradient } from './fields/gradient.ts';
export {
  contactJumpsOf,
  excessAt,
  gapsBetween,
  gradientOf,
  type Pressure,
  pressurePolynomials,
  remaindersOf,
  valuesAt,
} from './fields/pressure.ts';
export {
  energiesOf,
  type Gaps,
  gapsOf,
  gapTimesMean,
  momentsAgainst,
  projectFlux,
  restricted,
} from './fields/products.ts';
export { type ContinuousPressure, solveOnNodes } from './skeleton/continuous.ts';
export { faceSkeleton } from './skeleton/of-faces.ts';
export { nodeSkeleton } from './skeleton/of-nodes.ts';
export { type SolveOptions, Systems, withSolver, withSystems } from './skeleton/systems.ts';
export { fieldOf, gradientField, productField, resistivityOf } from './fields/evaluation.ts';
export type { SystemMonitor } from './skeleton/solver.ts';
export { quadratureErrors, roughMediumOf } from './data/quadrature-errors.ts';
export { galerkinPressure, lessAbsorbed, withReaction } from './data/reaction.ts';
export { interpolantSlopes, interpolantSteepness } from './data/interpolation.ts';
export { flowsToOutlets } from './equilibration/surplus.ts';
export { nodalRanges } from './fields/nodal-ranges.ts';
export { fluxSpectrumOf, peaksOf, spectrumOf } from './fields/spectrum.ts';
export { barycentricIn, simplicesAt } from './data/points.ts';
export { ruleNearAxis } from './reference/near-axis.ts';
export { simplexParts } from './reference/parts.ts';
export { nodeRule } from './reference/nodes.ts';
export { orthonormalAt, type Point, pointsOf } from './reference/polynomials.ts';
