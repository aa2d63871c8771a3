// The problem that every program here solves: the Laplacian of a grid of SIDE^DIM points, with 2·DIM
// on the diagonal and a right side of ones. Each prints one line of JSON. `seconds` runs from the
// assembled matrix to the solution, the stage `factorise` includes the ordering, and
// `residual` is ‖b − A x‖ / ‖b‖.

/** The grid named by the command's first two arguments, with both triangles in compressed columns. */
export function gridFromArguments() {
  const [side, dim] = process.argv.slice(2, 4).map(Number);
  if (![side, dim].every((value) => Number.isInteger(value) && value > 0)) {
    console.error(`usage: node ${process.argv[1]} SIDE DIM`);
    process.exit(2);
  }
  const n = side ** dim;
  const columnStart = new Int32Array(n + 1);
  const rowIndices = new Int32Array(n + 2 * dim * (n - n / side));
  const values = new Float64Array(rowIndices.length).fill(-1);
  for (let j = 0, at = 0; j < n; columnStart[++j] = at) {
    for (let stride = n / side, d = 0; d < dim; d++, stride /= side) {
      if (Math.floor(j / stride) % side > 0) rowIndices[at++] = j - stride;
    }
    values[at] = 2 * dim;
    rowIndices[at++] = j;
    for (let stride = 1, d = 0; d < dim; d++, stride *= side) {
      if (Math.floor(j / stride) % side < side - 1) rowIndices[at++] = j + stride;
    }
  }
  return { rows: n, columns: n, columnStart, rowIndices, values };
}

/** Times the stages of one solve, and reports it. */
export class Run {
  #stages = {};
  #last = performance.now();

  /** Ends a stage, and passes its result on. */
  after(stage, result) {
    const now = performance.now();
    this.#stages[stage] = Math.round(now - this.#last) / 1000;
    this.#last = now;
    return result;
  }

  report(solver, { columns, columnStart, rowIndices, values }, x, more) {
    let squares = 0;
    for (let j = 0; j < columns; j++) {
      let rest = 1;
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
        rest -= values[k] * x[rowIndices[k]];
      squares += rest ** 2;
    }
    const seconds = Number(
      Object.values(this.#stages)
        .reduce((sum, time) => sum + time)
        .toFixed(3),
    );
    const residual = Math.sqrt(squares / columns);
    console.log(
      JSON.stringify({
        solver,
        unknowns: columns,
        seconds,
        residual,
        stages: this.#stages,
        ...more,
      }),
    );
  }
}
