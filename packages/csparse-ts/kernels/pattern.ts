// The pattern that couples the nodes of each group, and of each pair of groups. A group's rows are
// kept as words of a bit set: close rows share a word, and bits come out in order.
import { Ints, sort } from './arrays';
import { threadIndex } from './env';

@unmanaged
export class Coupling {
  offsets: Ints;
  /** Group g's (word, bits) pairs start at 2·offsets[g], ascend, and end early with a huge word. */
  words: Ints;
  /** The groups that hold each row. */
  holderStart: Ints;
  holders: Ints;
  /** The groups that are paired with each group. */
  partnerStart: Ints;
  partners: Ints;
  /** For each thread: a mark for each group, then the bit set, then a list of its words in use. */
  scratch: Ints;
  groups: i32;
  wordCount: i32;
}

/** Replaces the nodes of groups `from` up to `to` by their sorted rows, and fills their words. */
export function packGroups(from: i32, to: i32, c: Coupling, members: Ints, rows: Ints): void {
  for (let g = from; g < to; g++) {
    const list = members.from(c.offsets[g]);
    const count = c.offsets[g + 1] - c.offsets[g];
    for (let k = 0; k < count; k++) list[k] = rows[list[k]];
    sort(list, count);
    const words = c.words.from(2 * c.offsets[g]);
    let at = -2;
    for (let k = 0; k < count; k++) {
      if (at < 0 || words[at] !== list[k] >> 5) {
        at += 2;
        words[at] = list[k] >> 5;
      }
      words[at + 1] |= 1 << (list[k] & 31);
    }
    if (at + 2 < 2 * count) words[at + 2] = i32.MAX_VALUE;
  }
}

/** Adds a group's words up to `top` to the set, and returns the new number of words in use. */
function addGroup(c: Coupling, g: i32, top: i32, set: Ints, used: Ints, count: i32): i32 {
  const words = c.words;
  const end = 2 * c.offsets[g + 1];
  for (let k = 2 * c.offsets[g]; k < end && words[k] <= top; k += 2) {
    const word = words[k];
    const bits = set[word];
    used[count] = word;
    count += i32(bits === 0);
    set[word] = bits | words[k + 1];
  }
  return count;
}

/** Writes each row's length to rowStart[row + 1] or, once `columns` is given, the row itself. */
export function patternRows(from: i32, to: i32, c: Coupling, rowStart: Ints, columns: Ints): void {
  const counting = changetype<usize>(columns) === 0;
  const marks = c.scratch.from(threadIndex * (c.groups + 2 * c.wordCount + 1));
  const set = marks.from(c.groups);
  const used = set.from(c.wordCount);
  const partners = c.partners;
  for (let row = from; row < to; row++) {
    const mark = counting ? row + 1 : ~row;
    const top = row >> 5;
    const own = 1 << (row & 31);
    set[top] = own;
    used[0] = top;
    let count = 1;
    for (let h = c.holderStart[row]; h < c.holderStart[row + 1]; h++) {
      const holder = c.holders[h];
      const end = c.partnerStart[holder + 1];
      // The holder itself takes the turn after its last partner.
      for (let p = c.partnerStart[holder]; p <= end; p++) {
        const g = p < end ? partners[p] : holder;
        if (marks[g] === mark) continue;
        marks[g] = mark;
        count = addGroup(c, g, top, set, used, count);
      }
    }
    set[top] &= own | (own - 1);
    if (counting) rowStart[row + 1] = countBits(set, used, count);
    else listBits(set, used, count, columns.from(rowStart[row]));
  }
}

function countBits(set: Ints, used: Ints, count: i32): i32 {
  let total = 0;
  for (let k = 0; k < count; k++) {
    total += popcnt(set[used[k]]);
    set[used[k]] = 0;
  }
  return total;
}

function listBits(set: Ints, used: Ints, count: i32, out: Ints): void {
  sort(used, count);
  for (let k = 0, at = 0; k < count; k++) {
    const word = used[k];
    for (let bits = set[word]; bits !== 0; bits &= bits - 1) out[at++] = 32 * word + ctz(bits);
    set[word] = 0;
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
