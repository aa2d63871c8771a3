import type { BoundaryDescription } from '../description.ts';
import { measure } from '../geometry/measures.ts';
import type { Group, Mesh } from '../mesh.ts';
import type { Cells } from './cells.ts';
import { resolveBoundaries } from './groups.ts';
import { orientCells } from './orientation.ts';
import { connect, type Topology } from './topology.ts';

export type Labels = Pick<Mesh, 'boundaries' | 'regions' | 'notes'>;

/**
 * The topology itself becomes the mesh, so the simplices that were cut to measure it stay cached.
 */
export function complete(topology: Topology, labels: Labels): Mesh {
  return Object.assign(topology, measure(topology), labels);
}

/** A mesh from cells that meet face to face by construction, so that nothing needs mending. */
export function assemble(
  cells: Cells,
  boundaries: readonly BoundaryDescription[] = [],
  regions: readonly Group[] = [],
  notes: readonly string[] = [],
): Mesh {
  orientCells(cells);
  const topology = connect(cells);
  return complete(topology, {
    boundaries: resolveBoundaries(topology, boundaries),
    regions,
    notes,
  });
}
