import { COMPOSITE_DEGREE, compositeChanges, type Elements } from '@seqls/elements';
import { cellCountOf } from '@seqls/mesh/parts';
import { distanceFromPolynomials, type Enclosure, shortened } from '@seqls/problem';
import { simplexRule } from '@seqls/spaces';
import type { Enclosures } from './enclosed.ts';

// Taylor's bound on a whole simplex can be many powers of ten too high. It falls fast with the size of
// the part that it is taken on, so a composite rule shows the true error with little left to enclose.

/** Bounds on the error of a mean, of a product with a unit polynomial, and of a remainder's norm. */
export type Errors = readonly [mean: number, moment: number, norm: number];

/** In 2D and in 3D, the parts into which an edge may be cut. */
const CUTS = [
  [2, 4, 8, 16],
  [4, 8],
];

/** Enclosures that add less than this share of the gap are left as they are. */
const FAINT = 0.2;

/** The samples that one bound may take for this: some tenths of a second. */
const MOST_SAMPLES = 2e7;

/** A sample through a curved map costs as much as so many. */
const CURVED = 20;

/** They are spent only if the worst simplex gains this factor. */
const LEAST_GAIN = 8;

/** The errors of a rule of some degree on a set, for a flux of another. */
function ruleErrors(own: ReturnType<typeof shortened>, rule: number, degree: number): Errors {
  const errorAt = (exact: number): number => 2 * distanceFromPolynomials(own, exact);
  return [errorAt(rule), errorAt(rule - degree), errorAt(rule / 2)];
}

/** A simplex, with the errors and their harm for the usual rule, and then for each of the `CUTS`. */
interface Loose {
  readonly cell: number;
  readonly errors: readonly Errors[];
  readonly harms: readonly number[];
}

/** Sharper errors of the source, for the simplices whose enclosures would swamp a gap of this size. */
export function sharpenedSource(
  elements: Elements,
  source: Enclosures,
  gap: number,
): Map<number, Errors> {
  const { dim } = elements.mesh;
  const cuts = CUTS[dim - 2];
  const loose = looseCells(elements, source, FAINT * gap);
  /** The first of its rules that brings a simplex's harm down to a level, or else the finest. */
  const ruleFor = ({ harms }: Loose, level: number): number =>
    harms.findIndex((harm, k) => harm <= level || k === cuts.length);
  const priceOf = ({ cell }: Loose): number =>
    elements.equation.formulas?.bending?.bendOf(cell) ? CURVED : 1;
  const costOf = (level: number): number =>
    simplexRule(dim, COMPOSITE_DEGREE).weights.length *
    loose.reduce(
      (parts, site) => parts + priceOf(site) * (cuts[ruleFor(site, level) - 1] ?? 0) ** dim,
      0,
    );

  const worst = loose.reduce((most, { harms }) => Math.max(most, harms[0]), 0);
  let level = Math.max(FAINT * gap, Number.EPSILON * worst);
  while (LEAST_GAIN * level < worst && costOf(level) > MOST_SAMPLES) level *= 2;
  const sharpened = new Map<number, Errors>();
  const isWorthIt = LEAST_GAIN * level < worst;
  if (!isWorthIt) return sharpened;
  cuts.forEach((n, k) => {
    const sites = loose.filter((site) => ruleFor(site, level) === k + 1);
    if (sites.length === 0) return;
    compositeChanges(
      elements,
      Int32Array.from(sites, ({ cell }) => cell),
      n,
    ).forEach((changes, j) => {
      const { cell, errors } = sites[j];
      const [mean, moment, norm] = changes.map((own, i) =>
        Math.min(errors[0][i], own + errors[k + 1][i]),
      );
      sharpened.set(cell, [mean, moment, norm]);
    });
  });
  return sharpened;
}

/** A harm is roughly what the bound would gain if all simplices were like this one. */
function looseCells(elements: Elements, source: Enclosures, faint: number): Loose[] {
  const { mesh, degree, diameters, sourceRuleDegree } = elements;
  const root = Math.sqrt(cellCountOf(mesh));
  const harmOf = (cell: number, [mean, , norm]: Errors): number =>
    diameters[cell] * root * Math.sqrt(mesh.cellMeasures[cell]) * (norm / Math.PI + root * mean);
  const known = new Map<Enclosure, Errors[]>();
  // The parts of a tetrahedron are not similar to it, and may be twice as long.
  const errorsOf = (own: Enclosure): Errors[] => [
    ruleErrors(own, sourceRuleDegree, degree),
    ...CUTS[mesh.dim - 2].map((n) =>
      ruleErrors(shortened(own, (mesh.dim - 1) / n), COMPOSITE_DEGREE, degree),
    ),
  ];

  const loose: Loose[] = [];
  let errors: Errors[] = [];
  for (let cell = 0; cell < source.length && 2 * degree <= COMPOSITE_DEGREE; cell++) {
    const own = source[cell];
    if (!own || (own.pole ?? own.misfit)) continue;
    if (own !== source[cell - 1]) known.set(own, (errors = known.get(own) ?? errorsOf(own)));
    if (harmOf(cell, errors[0]) <= faint) continue;
    const harms = errors.map((some) => harmOf(cell, some));
    if (2 * harms[harms.length - 1] < harms[0]) loose.push({ cell, errors, harms });
  }
  return loose;
}
