import type { Mesh } from '@seqls/mesh';
import { greatest, numberedInTurn, type Part, withGhosts } from '@seqls/mesh/parts';
import type { SharedRows } from './engine.ts';

/**
 * Numbers the rows of all ranks. `cellRows` has as many places for each cell, with a row or −1, and
 * a row goes to the owner of the first cell that has it. The `common` rows, or −1 where a rank lacks
 * one, are the same row on all ranks however far apart their cells lie.
 */
export function sharedRows(
  mesh: Mesh,
  rowCount: number,
  cellRows: Int32Array,
  common: readonly number[] = [],
): SharedRows {
  const { team, ghosts } = mesh.part as Part;
  const width = cellRows.length / mesh.cellCount;
  const ranks = new Int32Array(mesh.cellCount).fill(team.rank);
  ghosts.items.forEach((cell, k) => (ranks[cell] = ghosts.owners[k]));
  const theirs = withGhosts(mesh, Float64Array.from(cellRows));
  const [owners, places] = [0, 1].map(() => new Int32Array(rowCount).fill(-1));
  for (let k = cellRows.length - 1; k >= 0; k--) {
    if (cellRows[k] < 0) continue;
    owners[cellRows[k]] = ranks[Math.floor(k / width)];
    places[cellRows[k]] = theirs[k];
  }
  const holders = greatest(
    mesh,
    Float64Array.from(common, (row) => (row < 0 ? -1 : team.rank)),
  );
  greatest(
    mesh,
    holders.map((rank, k) => (rank === team.rank ? common[k] : -1)),
  ).forEach((place, k) => {
    if (common[k] >= 0) [owners[common[k]], places[common[k]]] = [holders[k], place];
  });

  let count = 0;
  for (const owner of owners) if (owner === team.rank) count++;
  const { first } = numberedInTurn(team, count);
  const numbers = new Float64Array(rowCount).fill(-1);
  const others: number[] = [];
  for (let row = 0, next = first; row < rowCount; row++) {
    if (owners[row] === team.rank) numbers[row] = next++;
    else if (places[row] >= 0) others.push(row);
  }
  const ghostsAmong = (items: Int32Array) => ({
    items,
    owners: items.map((row) => owners[row]),
    places: items.map((row) => places[row]),
  });
  team.update(ghostsAmong(Int32Array.from(others)), numbers, 1);
  // On the outer rim, the first cell that has a row may be missing. No own cell has such a row.
  return {
    numbers: Int32Array.from(numbers),
    first,
    count,
    ghosts: ghostsAmong(Int32Array.from(others.filter((row) => numbers[row] >= 0))),
  };
}
