// The pattern that couples the nodes of each group, and of each pair of groups. Sets of rows are
// kept as the words of a bit set that are in use: close rows share a word, and bits come out sorted.
import { Ints, Rows, sort } from './arrays';
import { threadIndex } from './env';

/** Set s has `counts[s]` pairs of a word's index and its bits, ascending, from 2·start[s]. */
@unmanaged
export class Sets {
  start: Ints;
  counts: Ints;
  words: Ints;
}

/** Unions of sets: the i-th is over those in row i of `members`. */
@unmanaged
export class Unions {
  sets: Sets;
  members: Rows;
  /** For each thread: a whole bit set, and then a list of its words in use. */
  scratch: Ints;
  wordCount: i32;

  @inline bits(): Ints {
    return this.scratch.from(threadIndex * (2 * this.wordCount + 32));
  }

  /** Adds the words up to `top` of the i-th union to the bit set, and returns how many are in use. */
  @inline gather(i: i32, top: i32, bits: Ints, used: Ints, count: i32): i32 {
    const sets = this.sets;
    for (let m = this.members.start[i], stop = this.members.start[i + 1]; m < stop; m++) {
      const set = this.members.indices[m];
      const words = sets.words.from(2 * sets.start[set]);
      for (let k = 0, end = 2 * sets.counts[set]; k < end && words[k] <= top; k += 2) {
        const word = words[k];
        const known = bits[word];
        used[count] = word;
        count += i32(known === 0);
        bits[word] = known | words[k + 1];
      }
    }
    return count;
  }
}

/** Replaces the nodes of each group by their sorted rows, and writes those as a set. */
export function packGroups(from: i32, to: i32, members: Ints, rows: Ints, out: Sets): void {
  for (let g = from; g < to; g++) {
    const list = members.from(out.start[g]);
    const length = out.start[g + 1] - out.start[g];
    for (let k = 0; k < length; k++) list[k] = rows[list[k]];
    sort<i32>(list.at(0), length);
    const words = out.words.from(2 * out.start[g]);
    let count = 0;
    for (let k = 0, previous = -1; k < length; previous = list[k++] >> 5) {
      count += i32(list[k] >> 5 !== previous);
      words[2 * count - 2] = list[k] >> 5;
      words[2 * count - 1] |= 1 << (list[k] & 31);
    }
    out.counts[g] = count;
  }
}

/** Writes each union as a set. */
export function uniteSets(from: i32, to: i32, unions: Unions, out: Sets): void {
  const bits = unions.bits();
  const used = bits.from(unions.wordCount);
  for (let i = from; i < to; i++) {
    const count = unions.gather(i, i32.MAX_VALUE, bits, used, 0);
    const words = out.words.from(2 * out.start[i]);
    sort<i32>(used.at(0), count);
    for (let k = 0; k < count; k++) {
      words[2 * k] = used[k];
      words[2 * k + 1] = bits[used[k]];
      bits[used[k]] = 0;
    }
    out.counts[i] = count;
  }
}

/**
 * Row i is the i-th union, cut off at i and including it. Writes its length to rowStart[i + 1] or,
 * once `columns` is given, the row itself.
 */
export function patternRows(
  from: i32,
  to: i32,
  unions: Unions,
  rowStart: Ints,
  columns: Ints,
): void {
  const bits = unions.bits();
  const used = bits.from(unions.wordCount);
  for (let row = from; row < to; row++) {
    const top = row >> 5;
    const own = 1 << (row & 31);
    bits[top] = own;
    used[0] = top;
    const count = unions.gather(row, top, bits, used, 1);
    bits[top] &= own | (own - 1);
    if (columns.at(0) === 0) rowStart[row + 1] = countBits(bits, used, count);
    else listBits(bits, used, count, columns.from(rowStart[row]));
  }
}

function countBits(bits: Ints, used: Ints, count: i32): i32 {
  let total = 0;
  for (let k = 0; k < count; k++) {
    total += popcnt(bits[used[k]]);
    bits[used[k]] = 0;
  }
  return total;
}

function listBits(bits: Ints, used: Ints, count: i32, out: Ints): void {
  sort<i32>(used.at(0), count);
  for (let k = 0, at = 0; k < count; k++) {
    const word = used[k];
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1) out[at++] = 32 * word + ctz(rest);
    bits[word] = 0;
  }
}

/**
 * The first stage in which rows `from` up to `to` may run: after every earlier run of rows that
 * touches one of their columns. `busy` holds the stage at which each column becomes free.
 */
export function claimStage(from: i32, to: i32, rowStart: Ints, columns: Ints, busy: Ints): i32 {
  const end = rowStart[to];
  let stage = 0;
  for (let k = rowStart[from]; k < end; k++) stage = max(stage, busy[columns[k]]);
  for (let k = rowStart[from]; k < end; k++) busy[columns[k]] = stage + 1;
  return stage;
}
