import {
  bySite,
  divergenceOfFlux,
  floatingMeans,
  given,
  gradient,
  jump,
  measureSites,
  minus,
  normal,
  part,
  piecesOf,
  plus,
  type Residual,
  squared,
  sum,
  tangential,
  type Term,
  termsOn,
  type Tick,
  times,
  value,
} from '@seqls/assembly';
import type { Field } from '@seqls/problem';
import type { FluxStep, PressureStep } from './methods.ts';
import type { Errors } from './report.ts';

/** The paper's error norms, with h the diameter of a face. All are taken in one pass. */
export async function errorNorms(
  exact: Field,
  flux: FluxStep,
  pressure?: PressureStep,
  tick?: Tick,
): Promise<Errors> {
  const { equation, scales, links } = flux.setting;
  const { mesh, dirichlet, neumann, robin } = equation;
  const { dim, faceDiameters } = mesh;
  const { onCells, onInteriorFaces, onBoundary } = termsOn(mesh);
  const [u, gradU, f] = [given(exact, 0, 1), given(exact, 1, dim), given(exact, 1 + dim)];
  const kappa = given(equation.conductivity);
  const { gradient: g, degree } = flux.approximation;
  const rule = 2 * Math.max(degree, pressure?.field.basis.degree ?? 0) + 2;
  const overH = (face: number): number => 1 / faceDiameters[face];
  const ofFluxOverH = (face: number): number =>
    scales.lowConductivity(face) ** 2 / faceDiameters[face];

  const fluxError = times(kappa, minus(g, gradU));
  const inCells = [squared(fluxError), squared(plus(divergenceOfFlux(equation, g), f))];
  const onFaces = [
    squared(normal(jump(times(kappa, g))), overH),
    squared(tangential(jump(g)), ofFluxOverH),
  ];
  const onDirichlet = [squared(tangential(minus(g, gradU)), ofFluxOverH)];
  if (pressure) {
    const v = value(pressure.field);
    const pieces = piecesOf(mesh, dirichlet.faces, links.robinFaces);
    const means = await floatingMeans(pieces, minus(v, u), rule);
    const error = pieces.floats.includes(1)
      ? minus(
          minus(v, u),
          bySite((cell) => means[pieces.labels[cell]]),
        )
      : minus(v, u);
    inCells.push(squared(error), squared(minus(gradient(v), gradU)));
    onDirichlet.push(squared(minus(v, u), overH));
    if (!pressure.continuous) onFaces.push(squared(jump(v), overH));
  }

  const totals = async (term: Term, progress?: Tick): Promise<number[]> =>
    (await measureSites(term, progress)).map(sum);
  const leak: Residual = squared(normal(fluxError), overH);
  const faceRule = pressure?.continuous === false ? rule - 2 : 2 * degree;
  const [l2, divergence, valueL2, slope] = await totals(
    onCells(rule, ...inCells),
    part(tick, 0, 0.7),
  );
  const [normals, tangents, jumps = 0] = await totals(
    onInteriorFaces(faceRule, ...onFaces),
    part(tick, 0.7, 1),
  );
  const [slip, offset] = await totals(onBoundary(dirichlet.faces, rule, ...onDirichlet));
  const [leaks] = await totals(
    onBoundary(Int32Array.from([...neumann.faces, ...robin.faces]), rule, leak),
  );
  return {
    fluxL2: Math.sqrt(l2),
    fluxEnergy: Math.sqrt(divergence + normals + tangents + slip + leaks),
    fluxDls: Math.sqrt(l2 + divergence + normals),
    ...(pressure && {
      pressureL2: Math.sqrt(valueL2),
      pressureEnergy: Math.sqrt(slope + jumps + offset),
    }),
  };
}
