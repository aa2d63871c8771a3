import type { Equation } from '../equation.ts';
import { gradient } from '../formula/derivative.ts';
import { add, divide, dot, type Expression, readsCells } from '../formula/expression.ts';
import { compile, type Program } from '../formula/program.ts';
import { columns } from './batch.ts';
import type { Binder, Given } from './binder.ts';
import type { Condition } from './entry.ts';
import { type Kappa, times } from './conductivity.ts';
import { numericalGradient, type PointFunction } from './differences.ts';
import { Catalogue, nonnegative, type Piece, pieceOf, piecewise, type Term } from './field.ts';
import { datumOf } from './formulas.ts';
import { normalInputs, numeric } from './inputs.ts';
import { gradientTerms } from './interior.ts';
import type { Settled } from './levels.ts';
import type { ByCell } from './materials.ts';

type Name = 'value' | 'gradient' | 'flux' | 'transfer' | 'ambient';

/** The boundary fields on the faces that share a condition and a material, and their terms. */
type Pieces = Partial<Record<Name, Piece & { readonly terms?: readonly Term[] }>>;

export function bindBoundary(
  binder: Binder,
  { items, owners, straddled }: Settled,
  kappa: ByCell<Kappa>,
): Pick<Equation, 'dirichlet' | 'neumann' | 'robin'> {
  const { boundaryFaces, faceCells, faceCount, dim } = binder.mesh;
  const catalogue = new Catalogue((code) =>
    piecesOf(binder, items[code % items.length], kappa.items[Math.floor(code / items.length)]),
  );
  const parts = new Int32Array(faceCount).fill(-1);
  for (const face of boundaryFaces) {
    const item = items[owners[face]];
    const needsFlux = 'value' in item && item.fromExact && item.kind !== 'dirichlet';
    const material = needsFlux ? kappa.parts[faceCells[2 * face]] : 0;
    parts[face] = catalogue.indexOf(material * items.length + owners[face]);
  }
  const faces = (kind: Condition['kind']) =>
    boundaryFaces.filter((face) => items[owners[face]].kind === kind);
  const field = (name: Name, components = 1) =>
    piecewise(
      components,
      { of: 'faces', parts },
      catalogue.items.map((pieces) => pieces[name]),
    );
  const termsOf = (name: Name) => catalogue.items.map((pieces) => pieces[name]?.terms);
  const partition = { of: 'faces', parts } as const;
  Object.assign(binder.data, {
    dirichlet: datumOf('value', partition, termsOf('value')),
    neumann: datumOf('load', { ...partition, straddled }, termsOf('flux'), binder.density),
    transfer: datumOf('load', partition, termsOf('transfer'), binder.density),
    ambient: datumOf('load', partition, termsOf('ambient')),
  });
  return {
    dirichlet: {
      faces: faces('dirichlet'),
      value: field('value'),
      gradient: field('gradient', dim),
    },
    neumann: { faces: faces('neumann'), flux: field('flux') },
    robin: { faces: faces('robin'), transfer: field('transfer'), ambient: field('ambient') },
  };
}

function piecesOf(binder: Binder, condition: Condition, kappa: Kappa): Pieces {
  if (!('value' in condition)) return {};
  const { mesh } = binder;
  const { value, fromExact } = condition;
  // The exact solution belongs to the domain, and other data to the boundary itself.
  const onFaces = (terms: readonly Term[], fallback?: Piece) => ({
    terms,
    ...(fromExact
      ? binder.limits(terms, fallback)
      : pieceOf(
          terms.map((term) => binder.forgiving(term)),
          fallback,
        )),
  });
  const exactFlux = (): Term => ({
    key: value.key,
    label: `the flux of ${value.label}`,
    expression: dot(times(kappa, gradient(value.expression, mesh.dim)), normalInputs(mesh)),
  });

  if (condition.kind === 'robin') {
    const transfer = binder.forgiving(condition.transfer);
    const ambient = fromExact
      ? {
          ...value,
          expression: add(
            value.expression,
            divide(exactFlux().expression, condition.transfer.expression),
          ),
        }
      : value;
    return {
      transfer: { ...nonnegative(pieceOf([transfer]), transfer), terms: [condition.transfer] },
      ambient: onFaces([ambient]),
    };
  }
  if (condition.kind === 'neumann') return { flux: onFaces([fromExact ? exactFlux() : value]) };

  const terms = gradientTerms(value, mesh.dim);
  const alongFace = numericalGradient(asFunction(value), mesh, 'faces');
  const numerical = pieceOf(terms.map((term, axis) => ({ ...term, expression: alongFace[axis] })));
  // Differences are taken at points without a cell.
  const fallback = readsCells(value.expression) ? undefined : numerical;
  return {
    value: onFaces([value]),
    // y·√x has no gradient on the side x = 0, but it has a tangential one.
    gradient: typeof value.formula === 'function' ? numerical : onFaces(terms, fallback),
  };
}

function asFunction({ formula, expression, key }: Given): PointFunction {
  return typeof formula === 'function' ? numeric(formula, key) : pointwise(expression);
}

function pointwise(expression: Expression): PointFunction {
  const at = { count: 1, coordinates: columns(3, 1), cells: new Int32Array(1) };
  const out = columns(1, 1);
  let program: Program | undefined;
  return (...point) => {
    point.forEach((coordinate, axis) => (at.coordinates[axis][0] = coordinate));
    (program ??= compile([expression]))(at, 0, 1, out);
    return out[0][0];
  };
}
