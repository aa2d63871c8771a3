import {
  type Equation,
  type Field,
  type Leeway,
  type PointSource,
  ProblemError,
} from '@seqls/problem';
import { bendingOf } from './bending.ts';
import type { CurvedMesh } from './curved-mesh.ts';
import { type Images, mapperOf } from './images.ts';
import { playsOf } from './leeway/plays.ts';
import { inverseOf } from './locate.ts';
import { pulledConductivity, pulledDivergence } from './conductivity.ts';

type Columns = readonly Float64Array[];

/** An equation in the coordinates of the straight mesh. κ is smooth on each simplex of the submesh. */
export interface PulledEquation extends Equation {
  readonly curved: CurvedMesh;
  /** The equation in true coordinates. */
  readonly original: Equation;
}

/** Whether an equation was pulled back, or is a copy of one that was. */
export const isPulled = (equation: Equation): equation is PulledEquation => 'curved' in equation;

/**
 * The equation for u∘Φ on the straight mesh, given that for u, bound on the same mesh:
 *
 *     κ → det J · J⁻¹κJ⁻ᵀ,   f and c → det J times as much,
 *     Neumann flux, transfer and conductance → dA/dA₀ times as much,
 *
 * with all data taken at Φ(X). Flows through faces, energies and bounds on them are unchanged.
 * `density` stays that of the true domain, so an integral over the body needs det J besides.
 */
export function pullBack(equation: Equation, curved: CurvedMesh): PulledEquation {
  const { mesh, dirichlet, neumann, robin, exact, cellwiseConstant, varyingCells } = equation;
  const { reaction, density, points, contacts } = equation;
  const { dim, cellCount } = mesh;
  if (cellCount !== curved.mesh.cellCount) throw new RangeError('The equation is on another mesh.');
  const varying =
    varyingCells?.slice() ?? new Uint8Array(cellCount).fill(Number(!cellwiseConstant));
  for (const simplex of curved.map.nets.keys()) varying[curved.submesh.cells[simplex]] = 1;

  /** A field at Φ(X), whose values are then converted. */
  function carried(field: Field, convert?: (images: Images, out: Columns) => void): Field {
    if (field.constant && (!convert || field.constant.every((value) => value === 0))) return field;
    const imagesOf = mapperOf(curved, mesh);
    return {
      components: field.components,
      evaluate(at, out) {
        const images = imagesOf(at);
        field.evaluate(images, out);
        convert?.(images, out);
      },
    };
  }
  const perVolume = (images: Images, out: Columns) => scale(out[0], images.volumes, images.count);
  const perArea = (images: Images, out: Columns) => scale(out[0], images.areas, images.count);

  return withLeeway({
    ...equation,
    formulas: equation.formulas && { ...equation.formulas, bending: bendingOf(curved) },
    curved,
    original: equation,
    conductivity: pulledConductivity(equation, curved),
    conductivityDivergence: pulledDivergence(equation, curved),
    cellwiseConstant: false,
    varyingCells: varying,
    source: carried(equation.source, perVolume),
    reaction: reaction && carried(reaction, perVolume),
    capacity: equation.capacity && carried(equation.capacity, perVolume),
    initial: equation.initial && carried(equation.initial),
    density: density && carried(density),
    points: points && placed(points, curved),
    contacts: contacts && { ...contacts, conductance: carried(contacts.conductance, perArea) },
    dirichlet: {
      ...dirichlet,
      value: carried(dirichlet.value),
      gradient: carried(dirichlet.gradient, chainRule),
    },
    neumann: { ...neumann, flux: carried(neumann.flux, perArea) },
    robin: {
      ...robin,
      transfer: carried(robin.transfer, perArea),
      ambient: carried(robin.ambient),
    },
    exact:
      exact &&
      carried(exact, (images, out) => {
        chainRule(images, out.slice(1, 1 + dim));
        perVolume(images, out.slice(1 + dim));
      }),
  });
}

function withLeeway(own: PulledEquation): PulledEquation {
  const { curved, density } = own;
  const leeway: Leeway = {
    plays: (eitherWay) => playsOf(curved, { isRevolved: !!density, eitherWay }),
    exact: () => (curved.exact() === curved ? undefined : through(own, curved.exact())),
    rival() {
      const rival = curved.rival();
      return rival && through(own, rival);
    },
  };
  return { ...own, leeway };
}

/** The same equation, pulled back through another map. */
function through(own: PulledEquation, curved: CurvedMesh): Equation {
  const { original: equation } = own;
  // What is proven of data is kept with it, and holds for one map only.
  const formulas = equation.formulas && {
    ...equation.formulas,
    data: { ...equation.formulas.data },
  };
  const other = pullBack({ ...equation, formulas }, curved);
  const { reaction, contacts, dirichlet, neumann, robin } = other;
  return withLeeway({
    ...other,
    conductivity: orElse(other.conductivity, own.conductivity),
    source: orElse(other.source, own.source),
    reaction: reaction && orElse(reaction, own.reaction),
    contacts: contacts && {
      ...contacts,
      conductance: orElse(contacts.conductance, own.contacts?.conductance),
    },
    dirichlet: { ...dirichlet, value: orElse(dirichlet.value, own.dirichlet.value) },
    neumann: { ...neumann, flux: orElse(neumann.flux, own.neumann.flux) },
    robin: {
      ...robin,
      transfer: orElse(robin.transfer, own.robin.transfer),
      ambient: orElse(robin.ambient, own.robin.ambient),
    },
  });
}

/** Data may end at the wall that it was meant for. A reading in which it has no value takes the other's. */
function orElse(field: Field, other?: Field): Field {
  return {
    ...field,
    evaluate(at, out) {
      try {
        field.evaluate(at, out);
      } catch (error) {
        if (!(other && error instanceof ProblemError)) throw error;
        other.evaluate(at, out);
      }
    },
  };
}

function placed(points: readonly PointSource[], curved: CurvedMesh): PointSource[] {
  const inverse = inverseOf(curved);
  return points.map((source) => {
    const place = inverse(source.at);
    return place
      ? { ...source, at: place.point, cell: curved.submesh.cells[place.simplex] }
      : source;
  });
}

function scale(column: Float64Array, factors: Float64Array, count: number): void {
  for (let p = 0; p < count; p++) column[p] *= factors[p];
}

/** g ← Jᵀg. */
function chainRule({ count, coordinates: { length: dim }, jacobians }: Images, out: Columns): void {
  const given = new Float64Array(dim);
  for (let p = 0; p < count; p++) {
    for (let r = 0; r < dim; r++) given[r] = out[r][p];
    for (let c = 0; c < dim; c++) {
      let sum = 0;
      for (let r = 0; r < dim; r++) sum += jacobians[dim * r + c][p] * given[r];
      out[c][p] = sum;
    }
  }
}
