import { type Mesh, simplicialSubmesh } from '@seqls/mesh';
import type { CurvedMesh } from './curved-mesh.ts';

/**
 * The same map on a part of the mesh, whose cells and faces are these of the whole. It cannot be refined.
 * @internal
 */
export function curvedPart(
  whole: CurvedMesh,
  { mesh, cells, faces }: { mesh: Mesh; cells: Int32Array; faces: Int32Array },
): CurvedMesh {
  const submesh = simplicialSubmesh(mesh);
  const starts = new Int32Array(whole.mesh.cellCount + 1);
  whole.submesh.cells.forEach((cell, simplex) => (starts[cell + 1] = simplex + 1));
  const places = new Int32Array(submesh.cells.length);
  for (let simplex = 0, first = 0; simplex < places.length; simplex++) {
    if (submesh.cells[simplex] !== submesh.cells[first]) first = simplex;
    places[simplex] = starts[cells[submesh.cells[simplex]]] + simplex - first;
  }
  const nets = picked(whole.map.nets, places);
  const among = (some: Int32Array): Int32Array => {
    const set = new Set(some);
    return Int32Array.from(faces.keys()).filter((own) => set.has(faces[own]));
  };
  return {
    mesh,
    submesh,
    source: whole.source,
    faces: among(whole.faces),
    unsettled: among(whole.unsettled),
    eased: picked(whole.eased, faces),
    losses: picked(whole.losses, faces),
    folds: Int32Array.from(places.keys()).filter((own) => whole.folds.includes(places[own])),
    isSpread: whole.isSpread,
    simplices: Int32Array.from(nets.keys()),
    map: { ...whole.map, mesh: submesh.mesh, nets },
    lineage: { ...whole.lineage, roots: picked(whole.lineage.roots, faces) },
    misses: () => picked(whole.misses(), places),
    exact: () => curvedPart(whole.exact(), { mesh, cells, faces }),
    rival() {
      const rival = whole.rival();
      return rival && curvedPart(rival, { mesh, cells, faces });
    },
  };
}

/** The values of some items, by their places in a list. */
function picked<Value>(values: ReadonlyMap<number, Value>, items: Int32Array): Map<number, Value> {
  const found = new Map<number, Value>();
  items.forEach((item, own) => values.has(item) && found.set(own, values.get(item) as Value));
  return found;
}
