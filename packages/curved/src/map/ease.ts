import { grouped, listAt } from '../incidence.ts';
import { isFolded } from './jacobian.ts';
import type { PolynomialMap } from './map.ts';
import { Nodes } from './nodes.ts';

/** What a folded simplex keeps of its displacement, each time that it is eased. */
const KEPT = [0.95, 0.9, 0.8, 0.7, 0.5, 0.5, 0];

/**
 * Draws the map back towards the identity wherever it folds, until it folds nowhere. This ends,
 * since a simplex that has been eased often enough is straight. Gives the simplices that were folded,
 * and those that changed.
 */
export function ease(map: PolynomialMap): { folds: Int32Array; changed: Set<number> } {
  const { mesh, nets } = map;
  const changed = new Set<number>();
  let folded = [...nets.keys()].filter((simplex) => isFolded(map, simplex));
  const folds = Int32Array.from(folded).sort();
  if (folded.length === 0) return { folds, changed };

  const verticesOf = (simplex: number) => listAt(mesh.cellVertices, simplex);
  const stars = grouped(nets.keys(), verticesOf);
  const times = new Uint8Array(mesh.cellCount);
  while (folded.length > 0) {
    const region = new Set(folded.flatMap(verticesOf).flatMap((v) => stars.get(v) ?? []));
    const nodes = new Nodes(map, region);
    const factors = new Float64Array(nodes.supports.length).fill(1);
    for (const simplex of folded) {
      const kept = KEPT[times[simplex]++];
      for (const node of nodes.on(verticesOf(simplex)))
        factors[node] = Math.min(factors[node], kept);
    }
    nodes.values.forEach(
      (value, k) => (nodes.values[k] = value * factors[Math.floor(k / mesh.dim)]),
    );
    nodes.store();
    for (const simplex of region) changed.add(simplex);
    folded = [...region].filter((simplex) => isFolded(map, simplex));
  }
  return { folds, changed };
}
