import type { Bend, Bending, CellWarp, FaceWarp } from '@seqls/problem';
import { bernstein } from '@seqls/spaces';
import type { CurvedMesh } from './curved-mesh.ts';
import { listAt } from './incidence.ts';
import { Jet } from './map/jet.ts';
import type { Net } from './map/map.ts';
import { cellWarp, faceWarp } from './map/warp.ts';

const bendings = new WeakMap<CurvedMesh, Bending>();

/**
 * What it takes to enclose data on the true simplices.
 * @internal
 */
export function bendingOf(curved: CurvedMesh): Bending {
  if (!bendings.has(curved)) bendings.set(curved, findBending(curved));
  return bendings.get(curved) as Bending;
}

function findBending({ mesh, map, eased, lineage }: CurvedMesh): Bending {
  const jet = Jet.of(map);
  const easings = new Map<number, number>();
  for (const [face, loss] of eased) {
    for (const v of listAt(mesh.faceVertices, face))
      easings.set(v, Math.max(easings.get(v) ?? 0, loss));
  }
  const bends = new Map<number, Bend>();
  function bendOf(simplex: number, net: Net): Bend {
    let inside: CellWarp | undefined;
    const faces: FaceWarp[] = [];
    return {
      bulge: bulgeOf(net, mesh.dim, map.degree),
      eased: Math.max(...listAt(map.mesh.cellVertices, simplex).map((v) => easings.get(v) ?? 0)),
      warp: () => (inside ??= cellWarp(map, simplex)),
      warpAt([x, y, z]) {
        const weights = jet.moveTo(simplex, x, y, z).barycentric.subarray(0, mesh.dim + 1);
        const corner = weights.indexOf(Math.min(...weights));
        return (faces[corner] ??= faceWarp(map, simplex, corner));
      },
    };
  }
  return {
    precision: lineage.geometry.precision ?? 0,
    place: (simplex, [x, y, z]) => jet.moveTo(simplex, x, y, z).point.slice(0, mesh.dim),
    bendOf(simplex) {
      const net = map.nets.get(simplex);
      if (net && !bends.has(simplex)) bends.set(simplex, bendOf(simplex, net));
      return bends.get(simplex);
    },
  };
}

/**
 * A function departs from its linear interpolant by at most ½ Σ λᵢλⱼ times its second derivatives
 * along the edges. Those are at most n(n − 1) times the second differences of its net. Mixed ones
 * count too, so that the bound shrinks with the square of the size of any part of the simplex.
 */
function bulgeOf(net: Net, dim: number, degree: number): number[] {
  const [{ size, raised: once }, { raised: twice }] = [2, 1].map((k) => bernstein(dim, degree - k));
  const n = dim + 1;
  const most = Array<number>(dim).fill(0);
  for (let a = 0; a < size; a++) {
    for (let i = 1; i < n; i++) {
      for (let j = 0; j < i; j++) {
        const [p, q] = [n * once[n * a + i], n * once[n * a + j]];
        for (let c = 0; c < dim; c++) {
          let [low, high] = [Infinity, -Infinity];
          for (let k = 0; k < n; k++) {
            const difference = net[dim * twice[p + k] + c] - net[dim * twice[q + k] + c];
            [low, high] = [Math.min(low, difference), Math.max(high, difference)];
          }
          most[c] = Math.max(most[c], high - low);
        }
      }
    }
  }
  return most.map((difference) => (dim / (4 * n)) * degree * (degree - 1) * difference);
}
