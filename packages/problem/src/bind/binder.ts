import type { Mesh } from '@seqls/mesh';
import type { Formula, ProblemData, Where } from '../data.ts';
import type { Datum, DatumName } from '../enclosure/datum.ts';
import type { Bending } from '../enclosure/enclosure.ts';
import { resolutionOf } from '../enclosure/sites.ts';
import { branchingAt, forgiving } from '../formula/branches.ts';
import {
  constant,
  COORDINATES,
  type Expression,
  nodesOf,
  ONE,
  rebuilt,
  rewriter,
  valueOf,
  ZERO,
} from '../formula/expression.ts';
import { numberOf, parseUnder, withParameters } from '../formula/parameters.ts';
import type { Names } from '../formula/parse.ts';
import { tokenize } from '../formula/tokens.ts';
import { FUNCTIONS, VALUES } from '../formula/vocabulary.ts';
import { type Mistake, ProblemError, quoted } from '../mistakes.ts';
import { CellArrays } from './arrays.ts';
import { axisOf, CIRCUMFERENCE } from './axisymmetry.ts';
import { type Piece, pieceOf, type Term } from './field.ts';
import { functionInput, nudgedCoordinates, numeric, TIME } from './inputs.ts';
import { demandOf, NamedUnknown } from './unknown.ts';

/** A term as the user gave it. */
export interface Given extends Term {
  readonly formula: Formula | Where;
}

export function sameValue(a: Given, b: Given): boolean {
  const spelling = ({ expression, formula }: Given) =>
    valueOf(expression) ?? (typeof formula === 'string' ? formula.replace(/\s/g, '') : formula);
  return spelling(a) === spelling(b);
}

/** Gives the measures and centroids of the cells as they really are. */
export type TrueCells = () => Pick<Mesh, 'cellMeasures' | 'cellCentroids'> & {
  /** The point of the straight mesh that stands for one of the true cells, if there is one. */
  preimage?(point: readonly number[]): readonly number[] | undefined;
  /** The measure of some faces of the mesh, which may be cut open, and the integral of x over them. */
  wallOf?(mesh: Mesh, faces: Int32Array): { measure: number; moment: number };
  readonly bending?: Bending;
};

/** Reads formulas for one mesh, and collects what there is to say about them. */
export class Binder {
  readonly mesh: Mesh;
  /** The faces on the axis, if the problem is axisymmetric. */
  readonly axis?: Int32Array;
  /** The weight of integrals. */
  readonly density: Expression;
  /** The cells over which a total is spread, and in which a point source lies. */
  readonly trueCells: TrueCells;
  readonly arrays: CellArrays;
  readonly names: Names;
  readonly unknown = new NamedUnknown();
  readonly physics: ProblemData['physics'];
  readonly mistakes: Mistake[] = [];
  readonly warnings: string[] = [];
  /** The equation's `formulas`, as they are gathered. */
  readonly data: Partial<Record<DatumName, Datum>> = {};
  readonly misfits = new Map<number, number>();
  stepsAtCurve = false;
  readonly sampled = new Set<string>();
  obstacle?: string;
  private readonly fromInside: (expression: Expression) => Expression;
  private withSlack?: (expression: Expression) => Expression;

  constructor(
    mesh: Mesh,
    { parameters, axisymmetric, time, instant, physics }: ProblemData,
    trueCells: TrueCells = () => mesh,
  ) {
    this.mesh = mesh;
    let cells: ReturnType<TrueCells> | undefined;
    this.trueCells = () => (cells ??= trueCells());
    this.axis = axisymmetric ? axisOf(mesh, resolutionOf(mesh).rounding) : undefined;
    this.density = axisymmetric ? CIRCUMFERENCE : ONE;
    this.arrays = new CellArrays(mesh);
    this.physics = physics;
    // A parameter or a cell array that is called u keeps its meaning.
    const t = instant === undefined ? TIME : constant(instant);
    this.names = withParameters(parameters, {
      known: this.arrays.known,
      resolve: (name) =>
        (name === 't' && time ? t : this.arrays.resolve(name)) ??
        (name === 'u' ? this.unknown.input : undefined),
    });
    this.fromInside = branchingAt(nudgedCoordinates(mesh));
  }

  /** A formula with a mistake is noted, and read as 1. */
  read(formula: Formula | Where, key: string, input = functionInput): Given {
    if (typeof formula === 'function') {
      this.sampled.add(key);
      return {
        formula,
        key,
        label: 'the function',
        expression: input(numeric(formula, key), this.mesh),
      };
    }
    if (typeof formula === 'number')
      return { formula, key, label: String(formula), expression: constant(formula) };
    const given = this.attempt(() => this.parse(formula, key)) ?? this.read(1, key);
    const allows = this.unknown.isIn([given]) && demandOf(key);
    return allows
      ? { ...given, expression: this.unknown.law(this.forgiving(given), allows) }
      : given;
  }

  /** A number, or a formula in parameters alone. After a mistake it is 1. */
  number(formula: number | string, key: string): number {
    return this.attempt(() => numberOf(formula, key, this.names)) ?? 1;
  }

  /** The built-in names come first, so that a formula means the same on every mesh. */
  meansArray(name: string): boolean {
    return this.arrays.known.includes(name) && !VALUES.has(name) && !FUNCTIONS.has(name);
  }

  parse(formula: string, key: string, names = this.names): Given {
    let expression = parseUnder(key, formula, names);
    if (key && !demandOf(key) && nodesOf([expression]).includes(this.unknown.input)) {
      const message = `${quoted(formula)} names the solution u. Only conductivity, source, reaction, capacity, neumann, transfer and emissivity can.`;
      throw new ProblemError([{ key, message }]);
    }
    for (const name of this.arrays.known.filter((name) => VALUES.has(name))) {
      if (!tokenize(formula).some(({ text }) => text === name)) continue;
      this.warnings.push(
        `${key}: ${name} in ${quoted(formula)} has its built-in meaning, and is not the mesh's cell array ${name}.`,
      );
    }
    if (this.mesh.dim === 2 && nodesOf([expression]).includes(COORDINATES[2])) {
      this.warnings.push(`${key}: ${quoted(formula)} uses z, which is 0 on a 2D mesh.`);
      expression = rewriter((node, args) => (node === COORDINATES[2] ? ZERO : rebuilt(node, args)))(
        expression,
      );
    }
    return { formula, key, label: quoted(formula), expression };
  }

  /**
   * Where the terms jump, their limits from inside the point's cell. A branch need not reach as far
   * as the point, as in `r > 0 ? r*log(r) : 0`: there `fallback` or the point's own branch serves.
   */
  limits(terms: readonly Term[], fallback = pieceOf(terms)): Piece {
    return pieceOf(
      terms.map((term) => ({ ...term, expression: this.fromInside(term.expression) })),
      fallback,
    );
  }

  /** The term with `x == 0.3` true at a point that rounding has put at 0.1 + 0.2. */
  forgiving(term: Term): Term {
    if (!nodesOf([term.expression]).some(({ op }) => op === 'atMost')) return term;
    this.withSlack ??= forgiving(resolutionOf(this.mesh).rounding, this.mesh.dim);
    return { ...term, expression: this.withSlack(term.expression) };
  }

  /** Runs a step whose mistakes should not hide those of later steps. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const isNew = ({ key }: Mistake) => !this.mistakes.some((mistake) => mistake.key === key);
      this.mistakes.push(...error.mistakes.filter(isNew));
      return undefined;
    }
  }
}
