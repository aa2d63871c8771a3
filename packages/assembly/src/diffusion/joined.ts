import { components, DisjointSets } from '@seqls/mesh';
import type { Equation, FacePairs } from '@seqls/problem';
import type { Pieces } from './floating.ts';

/** The periodic sides, and then the contacts. */
export const facePairsOf = ({ periodic = [], contacts }: Equation): FacePairs[] =>
  contacts ? [...periodic, contacts] : [...periodic];

/** The pieces of an equation's mesh, joined through periodic sides, contacts and floating boundaries. */
export function joinedPiecesOf(equation: Equation, robinFaces: Int32Array): Pieces {
  const { mesh, dirichlet, floating = [] } = equation;
  const parts = components(mesh);
  const partOf = (face: number): number => parts.labels[mesh.faceCells[2 * face]];
  const sets = new DisjointSets(parts.count);
  for (const { faces, partners } of facePairsOf(equation)) {
    faces.forEach((face, k) => sets.join(partOf(face), partOf(partners[k])));
  }
  for (const { faces } of floating)
    for (const face of faces) sets.join(partOf(faces[0]), partOf(face));

  const pieces = new Int32Array(parts.count);
  let count = 0;
  pieces.forEach(
    (_, part) => (pieces[part] = sets.find(part) === part ? count++ : pieces[sets.find(part)]),
  );
  const floats = new Uint8Array(count).fill(1);
  for (const face of [...dirichlet.faces, ...robinFaces]) floats[pieces[partOf(face)]] = 0;
  return {
    mesh,
    labels: count === parts.count ? parts.labels : parts.labels.map((part) => pieces[part]),
    floats,
  };
}
