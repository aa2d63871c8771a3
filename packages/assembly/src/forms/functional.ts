import { cellOrder, type Mesh } from '@seqls/mesh';
import { ownsCell, ownsFace } from '@seqls/mesh/parts';
import type { Expression } from './expression.ts';

/** A sum of squared residuals, to be minimised over a space or measured on a known function. */
export type Functional = readonly Term[];

/** Residuals that are integrated together over each of some cells or faces, the term's sites. */
export interface Term {
  readonly mesh: Mesh;
  readonly on: 'cells' | 'interior faces' | 'boundary faces';
  readonly sites: Int32Array;
  readonly rule: Sampling;
  readonly residuals: readonly Residual[];
}

/** How many cells each of a term's sites has. */
export const sidesOf = (term: Term): number => (term.on === 'interior faces' ? 2 : 1);

/** The degree that the quadrature must integrate, or, on faces, the vertices at equal weights. */
export type Sampling = number | 'vertices';

/** A factor for each cell or face, by its number in the mesh. */
export type Weight = (site: number) => number;

export interface Residual {
  readonly expression: Expression;
  readonly weight?: Weight;
  readonly reduction: 'pointwise' | 'mean' | 'integral';
}

/** weight × ∫ |expression|² on each site. */
export function squared(expression: Expression, weight?: Weight): Residual {
  return { expression, weight, reduction: 'pointwise' };
}

/** The same, with the expression replaced by its mean over the site. */
export function squaredMean(expression: Expression, weight?: Weight): Residual {
  return { expression, weight, reduction: 'mean' };
}

/** weight × ∫ expression on each site, with its sign. It can be measured, but not minimised. */
export function integral(expression: Expression, weight?: Weight): Residual {
  return { expression, weight, reduction: 'integral' };
}

/** Makes the terms of a functional on one mesh. */
export interface Terms {
  onCells(rule: number, ...residuals: Residual[]): Term;
  onSomeCells(cells: Int32Array, rule: number, ...residuals: Residual[]): Term;
  onInteriorFaces(rule: number, ...residuals: Residual[]): Term;
  onBoundary(faces: Int32Array, rule: Sampling, ...residuals: Residual[]): Term;
}

export function termsOn(mesh: Mesh): Terms {
  const term = (
    on: Term['on'],
    sites: Int32Array,
    rule: Sampling,
    residuals: Residual[],
  ): Term => ({
    mesh,
    on,
    sites,
    rule,
    residuals,
  });
  return {
    onCells: (rule, ...residuals) => term('cells', cellOrder(mesh), rule, residuals),
    onSomeCells: (cells, rule, ...residuals) => term('cells', cells, rule, residuals),
    onInteriorFaces: (rule, ...residuals) =>
      term('interior faces', interiorFaces(mesh), rule, residuals),
    onBoundary: (faces, rule, ...residuals) => term('boundary faces', faces, rule, residuals),
  };
}

/** Two copies of a term: on its sites that are not in the set, and on those that are. */
export function split(term: Term, set: ReadonlySet<number>): [Term, Term] {
  const inside = term.on === 'interior faces';
  const concerned = (face: number): boolean => !inside || term.mesh.faceCells[2 * face + 1] >= 0;
  if (![...set].some(concerned)) return [term, { ...term, sites: new Int32Array(0) }];
  const where = (wanted: boolean): Int32Array =>
    term.sites.filter((site) => set.has(site) === wanted);
  return [
    { ...term, sites: where(false) },
    { ...term, sites: where(true) },
  ];
}

/** Where ranks share the mesh, the part of a term that is this one's to add. */
export function onOwnSites(term: Term): Term {
  const { mesh, on, sites } = term;
  const owns = on === 'cells' ? ownsCell : ownsFace;
  return mesh.part ? { ...term, sites: sites.filter((site) => owns(mesh, site)) } : term;
}

/** The term, with its residuals replaced by their means on the sites in the set. */
export function averagedOn(set: ReadonlySet<number>, term: Term): Term[] {
  const [others, chosen] = split(term, set);
  const residuals = term.residuals.map(({ expression, weight }) => squaredMean(expression, weight));
  return [others, { ...chosen, residuals }];
}

const orderedFaces = new WeakMap<Mesh, Int32Array>();

/** The interior faces in the order of their first cells, so that a run of them is compact. */
function interiorFaces(mesh: Mesh): Int32Array {
  let faces = orderedFaces.get(mesh);
  if (faces) return faces;
  faces = new Int32Array(mesh.faceCount - mesh.boundaryFaces.length);
  const { offsets, indices } = mesh.cellFaces;
  const order = cellOrder(mesh);
  let count = 0;
  for (let i = 0; i < order.length; i++) {
    for (let k = offsets[order[i]]; k < offsets[order[i] + 1]; k++) {
      const face = indices[k];
      if (mesh.faceCells[2 * face] === order[i] && mesh.faceCells[2 * face + 1] >= 0) {
        faces[count++] = face;
      }
    }
  }
  orderedFaces.set(mesh, faces);
  return faces;
}
