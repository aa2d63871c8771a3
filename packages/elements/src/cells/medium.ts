import { type Arena, withArena } from 'csparse-ts/runtime';
import type { Mesh } from '@seqls/mesh';
import type { Equation } from '@seqls/problem';
import { simplexRule } from '@seqls/spaces';
import type { Elements } from '../elements.ts';
import { MediumRecord } from '../kernels.generated.ts';
import { kernels, onItems } from '../kernels.ts';
import { ruleOn } from '../reference/parts.ts';
import { pointsOf } from '../reference/polynomials.ts';
import { padded } from '../reference/vector-basis.ts';
import { sampleCells } from './sampling.ts';
import type { OrderedSimplices } from './simplices.ts';

/** κ on some simplices: once where it is constant, and elsewhere at the points of a rule. */
export interface Medium {
  readonly dim: number;
  readonly count: number;
  /** The degree of the rule, and the one of the `simplexParts` that it is for, if not for the whole. */
  readonly rule: number;
  readonly part?: number;
  readonly components: number;
  /** Each simplex's first sample. */
  readonly starts: Int32Array;
  readonly samples: Float64Array;
  readonly frames: Float64Array;
  readonly measures: Float64Array;
}

/** The numbers of scratch that a kernel needs for the factors of κ. */
export const FACTORS = 28;

/** The medium for products of two polynomials of a degree. A varying κ gets a rule two degrees higher. */
export function mediumOf(
  simplices: OrderedSimplices,
  { conductivity, cellwiseConstant, varyingCells }: Equation,
  cells: Int32Array,
  degree: number,
  part?: number,
): Medium {
  const { dim, cellMeasures } = simplices.mesh;
  const { components } = conductivity;
  const varies = (cell: number): boolean => !cellwiseConstant && varyingCells?.[cell] !== 0;
  const varying = cellwiseConstant ? new Int32Array() : cells.filter(varies);
  const uniform = varying.length > 0 ? cells.filter((cell) => !varies(cell)) : cells;
  const rule = 2 * degree + (varying.length > 0 ? 2 : 0);
  const [centre, points] = [simplexRule(dim, 1), ruleOn(dim, rule, part)].map(pointsOf);
  const [once, often] = [
    sampleCells(simplices, conductivity, uniform, centre),
    sampleCells(simplices, conductivity, varying, points),
  ];

  const starts = new Int32Array(cells.length + 1);
  const samples = new Float64Array(once.length + often.length);
  for (let k = 0, to = 0, i = 0, j = 0; k < cells.length; k++) {
    if (varies(cells[k]))
      for (let c = components * points.length; c > 0; c--) samples[to++] = often[j++];
    else for (let c = components; c > 0; c--) samples[to++] = once[i++];
    starts[k + 1] = to / components;
  }
  const [frames, measures] = [simplices.frames, cellMeasures].map((own) =>
    onSome(simplices.mesh, own, cells),
  );
  return { dim, count: cells.length, rule, part, components, starts, samples, frames, measures };
}

/**
 * The medium of some ascending simplices, at the points of a rule, or else with κ as it is at their centroids.
 * @internal
 */
export function mediumOn(
  elements: Elements,
  cells: Int32Array,
  rule?: number,
  part?: number,
): Medium {
  const equation = { ...elements.equation, cellwiseConstant: !rule, varyingCells: undefined };
  return mediumOf(
    elements,
    equation,
    cells,
    (rule ? rule / 2 : elements.highestPressureDegree) - 1,
    part,
  );
}

/** The part of an array that belongs to some ascending cells. It is the array itself if they are all. */
export function onSome({ cellCount }: Mesh, values: Float64Array, cells: Int32Array): Float64Array {
  if (cells.length === cellCount) return values;
  const each = values.length / cellCount;
  const part = new Float64Array(each * cells.length);
  for (let k = 0; k < cells.length; k++)
    for (let j = 0; j < each; j++) part[each * k + j] = values[each * cells[k] + j];
  return part;
}

/** The numbers in a line: a vector at each of the medium's points. */
export const lineLength = ({ dim, rule }: Medium): number =>
  dim * padded(simplexRule(dim, rule).weights.length);

/** Copies the medium to kernel memory, and returns the address of its record. */
export function placeMedium(arena: Arena, medium: Medium): number {
  const points = simplexRule(medium.dim, medium.rule).weights.length;
  return MediumRecord.create(arena, {
    dim: medium.dim,
    points,
    padded: padded(points),
    components: medium.components,
    starts: arena.int32(medium.starts),
    samples: arena.float64(medium.samples),
    frames: arena.float64(medium.frames),
    measures: arena.float64(medium.measures),
  }).byteOffset;
}

/** The sizes of simplices as κ sees them. */
export interface Sizes {
  /** The longest edge in the metric κ⁻¹: h/√κ for a scalar. */
  readonly diameters: Float64Array;
  /** For each face of each simplex, ∫∇λ·κ∇λ for the barycentric coordinate λ that vanishes on it. */
  readonly stiffnesses: Float64Array;
}

/** @internal */
export function sizesOf(medium: Medium): Sizes {
  const { dim, count } = medium;
  const [diameters, stiffnesses] = [1, dim + 1].map((each) => new Float64Array(each * count));
  withArena((arena) => {
    const record = placeMedium(arena, medium);
    onItems(count, { written: [diameters, stiffnesses], scratch: FACTORS }, (task, at) =>
      kernels.submit('sizes', ...task, record, at(diameters), at(stiffnesses)),
    );
  });
  return { diameters, stiffnesses };
}
