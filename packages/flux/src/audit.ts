import {
  type Expression,
  given,
  gradient,
  measure,
  measureSites,
  scatter,
  normal,
  type Term,
  type Tick,
  times,
  value,
} from '@seqls/assembly';
import type { Piecewise } from '@seqls/spaces';
import { type Balance, balance } from './balance.ts';
import { flowTerms, riseTerms } from './links.ts';
import { conductancesOf, type Network, network } from './network.ts';
import type { Setting } from './setting.ts';

/** An approximation of ∇u, and of u up to a constant on each cell. */
export interface Approximation {
  readonly potential: Expression;
  readonly gradient: Expression;
  /** The degree of the gradient. */
  readonly degree: number;
  /** Whether `gradient` is by construction the gradient of `potential`. */
  readonly exactGradient: boolean;
}

/** A flux together with the balanced face flows near it. */
export interface BalancedFlux {
  readonly potential: Piecewise;
  readonly approximation: Approximation;
  readonly balance: Balance;
}

export function approximationOf(field: Piecewise): Approximation {
  const u = value(field);
  return {
    potential: u,
    gradient: gradient(u),
    degree: field.basis.degree - 1,
    exactGradient: true,
  };
}

/** Larger networks are solved by multigrid, and only as well as a correction needs. */
const EXACT_CELLS = 5000;

/** Face flows near the approximation's own that balance the source exactly. */
export function balanceFlows(
  setting: Setting,
  approximation: Approximation,
  tick?: Tick,
): Promise<Balance> {
  return withNetwork(setting, (net) => balanceOn(net, setting, approximation, tick));
}

/** Builds the network once, for any number of balances. */
export async function withNetwork<T>(
  { equation, links, scales }: Setting,
  work: (net: Network) => Promise<T>,
): Promise<T> {
  const { mesh, dirichlet } = equation;
  const conductances = conductancesOf(mesh, links.resistances, dirichlet.faces, links.robinFaces);
  // The tolerance is on the energy, of which a good conductor's flows hold little.
  const tolerance = 0.01 / Math.sqrt(scales.contrast);
  const net = network(mesh, conductances, mesh.cellCount > EXACT_CELLS ? tolerance : undefined);
  try {
    return await work(net);
  } finally {
    net.dispose();
  }
}

export async function balanceOn(
  net: Network,
  { equation, links }: Setting,
  approximation: Approximation,
  tick?: Tick,
): Promise<Balance> {
  const rule = approximation.degree + (equation.cellwiseConstant ? 1 : 3);
  const flux = normal(times(given(equation.conductivity), approximation.gradient));
  const [inside, ...outside] = riseTerms(links, approximation.potential, flux, rule);
  const [through, ...leaving] = flowTerms(links, flux, rule);
  const both = { ...through, residuals: [...inside.residuals, ...through.residuals] };
  const [rises, flows] = await measure(both, tick);
  await overwrite(rises, outside);
  await overwrite(flows, leaving);
  return balance(links, net, flows, rises);
}

async function overwrite(values: Float64Array, terms: readonly Term[]): Promise<void> {
  for (const term of terms.filter(({ sites }) => sites.length > 0)) {
    scatter((await measureSites(term))[0], term.sites, values);
  }
}
