import { findFaces } from '../build/groups.ts';
import { ListBuilder } from '../lists.ts';
import type { Lists, Mesh } from '../mesh.ts';
import { ancestries } from '../refine/ancestry.ts';
import { refineWith } from '../refine/uniform.ts';
import type { Descendant } from './division.ts';
import { inherited, type Part } from './part.ts';

/** The pieces of some faces. Two faces that are listed alike have their pieces listed alike. */
export interface FacePieces {
  readonly faces: Int32Array;
  readonly vertices: Lists;
  /** For each piece, the place of its face in the list. */
  readonly sources: Int32Array;
}

/** A part with every cell split once, and the pieces of each list of faces, given by their vertices. */
export function refinedPart(
  mesh: Mesh,
  lists: readonly (readonly number[][])[],
): Pick<Descendant, 'mesh' | 'cells'> & { readonly pieces: readonly FacePieces[] } {
  const found = lists.map(() => ({ vertices: new ListBuilder(), sources: [] as number[] }));
  const refined = refineWith(mesh, 1, (splitter) =>
    lists.forEach((rings, i) =>
      rings.forEach((ring, source) => {
        for (const piece of splitter.splitFace(ring)) {
          found[i].vertices.add(piece);
          found[i].sources.push(source);
        }
      }),
    ),
  );
  const cells = ancestries.get(refined)?.parentCells as Int32Array;
  ancestries.delete(refined);
  const vertices = found.map((own) => own.vertices.finish());
  return {
    mesh: Object.assign(refined, { part: inherited(mesh.part as Part, cells) }),
    cells,
    pieces: findFaces(refined, vertices).map((faces, i) => ({
      faces,
      vertices: vertices[i],
      sources: Int32Array.from(found[i].sources),
    })),
  };
}
