import { Batch } from './batch';
import { gram } from './gram';
import { sumData } from './known';
import { place } from './points';
import { addCombinations, addTile2, addTile3 } from './products';
import { tabulate } from './residuals';

/** The system that is being summed, and scratch. */
@unmanaged
class Target {
  blockSize: i32;
  /** Each cell's nodes, as block rows. */
  cellStart: usize;
  cellRows: usize;
  /** The lower triangle by block rows. `values` is 0 when only the load is wanted. */
  rowStart: usize;
  columns: usize;
  values: usize;
  load: usize;
  /** Receives |t|² of the batch. */
  constant: usize;
  /** The address of the matrix of each site's cell on each side, or 0 for identity matrices. */
  matrices: usize;
  /** For each block row, 1 + its place among the site's nodes; all zero between sites. */
  places: usize;
  nodes: usize;
  list: usize;
  /** The lines of G, one for each of the site's unknowns, after `blockSize` spare ones. */
  lines: usize;
  /** Room for `gram` if each cell's coefficients are the unknowns of one node, or else 0. */
  products: usize;
}

/** With each site's residuals written t + G x: matrix += GᵀG, load −= Gᵀt, constant += |t|². */
export function accumulate(batchAt: usize, targetAt: usize): void {
  const batch = changetype<Batch>(batchAt);
  const target = changetype<Target>(targetAt);
  place(batchAt);
  sumData(batch);
  let constant: f64 = 0;
  for (let site = 0; site < batch.siteCount; site++) {
    const line = tabulate(batch, site);
    const square = Lanes.dot(batch.table, batch.table, line);
    constant += square;
    if (target.products) addOwnUnknowns(batch, target, site, line, square != 0);
    else addCombinedUnknowns(batch, target, site, line, square != 0);
  }
  store<f64>(target.constant, constant);
}

/** Adds a site whose table already holds the lines of G. */
function addOwnUnknowns(batch: Batch, target: Target, site: i32, line: usize, loaded: bool): void {
  const b = target.blockSize;
  const sides = batch.sides;
  const lines = batch.table + line;
  for (let side = 0; side < sides; side++) {
    const cell = load<i32>(batch.cells + 4 * (site * sides + side));
    const row = load<i32>(target.cellRows + 4 * load<i32>(target.cellStart + 4 * cell));
    store<i32>(target.nodes + 4 * side, row);
    if (loaded) addLoad(batch, target, row, lines + side * b * line, line);
  }
  if (!target.values) return;
  const step = gram(lines, sides * b, line, target.lines, target.products);
  for (let i = 0; i < sides; i++) {
    const row = load<i32>(target.nodes + 4 * i);
    for (let j = 0; j < sides; j++) {
      const column = load<i32>(target.nodes + 4 * j);
      if (column > row) continue;
      let p = load<i32>(target.rowStart + 4 * row, 4) - 1;
      while (load<i32>(target.columns + 4 * p) != column) p--;
      addBlock(target.values + 8 * p * b * b, b, target.products + b * (i * step + 8 * j), step);
    }
  }
}

/** Adds to a block of order b the rows that lie `step` bytes apart. */
function addBlock(block: usize, b: i32, from: usize, step: usize): void {
  const even: usize = 8 * (b & ~1);
  for (let i = 0; i < b; i++, block += 8 * b, from += step) {
    for (let j: usize = 0; j < even; j += 16) {
      v128.store(block + j, f64x2.add(v128.load(block + j), v128.load(from + j)));
    }
    if (b & 1) store<f64>(block + even, load<f64>(block + even) + load<f64>(from + even));
  }
}

/** Adds a site whose cells' coefficients are combinations of the unknowns. */
function addCombinedUnknowns(
  batch: Batch,
  target: Target,
  site: i32,
  line: usize,
  loaded: bool,
): void {
  let count = 0;
  for (let side = 0; side < batch.sides; side++) {
    count = addSide(batch, target, site * batch.sides + side, side, count, line);
  }
  for (let k = 0; k < count; k++) {
    const row = load<i32>(target.nodes + 4 * k);
    const lines = target.lines + (k + 1) * target.blockSize * line;
    if (target.values) addRow(target, row, lines, line);
    if (loaded) addLoad(batch, target, row, lines, line);
  }
  for (let k = 0; k < count; k++) {
    store<i32>(target.places + 4 * load<i32>(target.nodes + 4 * k), 0);
  }
}

function addLoad(batch: Batch, target: Target, row: i32, lines: usize, line: usize): void {
  const b = target.blockSize;
  for (let c = 0; c < b; c++) {
    const entry = target.load + 8 * (row * b + c);
    store<f64>(entry, load<f64>(entry) - Lanes.dot(lines + c * line, batch.table, line));
  }
}

/** G += B R for one cell. Returns how many nodes the site then has. */
function addSide(batch: Batch, target: Target, slot: i32, side: i32, count: i32, line: usize): i32 {
  const b = target.blockSize;
  const cell = load<i32>(batch.cells + 4 * slot);
  const end = load<i32>(target.cellStart + 4 * cell, 4);
  const block = b * line;
  const known = count;
  let width = 0;
  for (let k = load<i32>(target.cellStart + 4 * cell); k < end; k++) {
    const row = load<i32>(target.cellRows + 4 * k);
    const found = load<i32>(target.places + 4 * row);
    store<i32>(target.nodes + 4 * count, row);
    count += i32(found == 0);
    const own = select(found, count, found);
    store<i32>(target.places + 4 * row, own);
    for (let c = 0; c < b; c++) {
      store<usize>(target.list + 4 * width++, target.lines + own * block + c * line);
    }
  }
  const newEnd = target.lines + (count + 1) * block;
  for (let at = target.lines + (known + 1) * block; at < newEnd; at += 32) {
    v128.store(at, f64x2.splat(0));
    v128.store(at, f64x2.splat(0), 16);
  }

  const lines = batch.table + line * (1 + side * batch.size);
  if (target.matrices) {
    v128.store(target.list + 4 * width, i32x4.splat(i32(target.lines)));
    const matrix = load<usize>(target.matrices + 4 * slot);
    addCombinations(target.list, matrix, batch.size, width, lines, line);
    return count;
  }
  for (let j = 0; j < width; j++) {
    const to = load<usize>(target.list + 4 * j);
    for (let r: usize = 0; r < line; r += 16) {
      v128.store(to + r, f64x2.add(v128.load(to + r), v128.load(lines + j * line + r)));
    }
  }
  return count;
}

/** Adds to every block of a matrix row whose column is one of the site's nodes. */
function addRow(target: Target, row: i32, x: usize, line: usize): void {
  const b = target.blockSize;
  const places = target.places;
  const columns = target.columns;
  const end = load<i32>(target.rowStart + 4 * row, 4);
  // Listing the blocks first takes no branch, where a search for each would take many.
  let last = target.list;
  for (let p = load<i32>(target.rowStart + 4 * row); p < end; p++) {
    const found = load<i32>(places + 4 * load<i32>(columns + 4 * p));
    store<i32>(last, p);
    store<i32>(last, found, 4);
    last += usize(found != 0) << 3;
  }

  const step: usize = 8 * b;
  const values = target.values;
  const lines = target.lines;
  for (let at = target.list; at < last; at += 8) {
    const block = values + load<usize>(at) * b * step;
    const y = lines + load<usize>(at, 4) * b * line;
    if (b == 1) store<f64>(block, load<f64>(block) + inline.always(Lanes.dot(x, y, line)));
    else if (b == 2) inline.always(addTile2(block, 16, x, y, line));
    else if (b == 3) addTile3(block, 24, x, y, line);
    else addLargeBlock(block, b, x, y, line);
  }
}

function addLargeBlock(block: usize, b: i32, x: usize, y: usize, line: usize): void {
  const tile = b % 3 == 0 ? 3 : b % 2 == 0 ? 2 : 1;
  for (let i = 0; i < b; i += tile) {
    for (let j = 0; j < b; j += tile) {
      const to = block + 8 * (i * b + j);
      if (tile == 3) addTile3(to, 8 * b, x + i * line, y + j * line, line);
      else if (tile == 2) addTile2(to, 8 * b, x + i * line, y + j * line, line);
      else store<f64>(to, load<f64>(to) + Lanes.dot(x + i * line, y + j * line, line));
    }
  }
}
