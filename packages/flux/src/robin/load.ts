import { assembleLoad, type Load, type System } from '@seqls/assembly';
import { robinTerms } from '../functional/boundary.ts';
import type { Discretization } from '../functional/discretization.ts';

/** The system's right side, given ∫flux·n on each Robin face. */
export async function loadWithRobinFlows(
  system: System,
  discretization: Discretization,
  flows: Float64Array,
): Promise<Load> {
  const { mesh, robin } = discretization.equation;
  if (robin.faces.length === 0) return system;
  const densities = flows.map((flow, face) => flow / mesh.faceMeasures[face]);
  const added = await assembleLoad(system, robinTerms(system.space, discretization, densities));
  return {
    load: added.load.map((entry, i) => entry + system.load[i]),
    constant: added.constant + system.constant,
  };
}
