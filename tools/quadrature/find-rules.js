// Finds fully symmetric quadrature rules with positive weights and interior points, by damped
// Gauss-Newton steps on the moment equations from seeded random starts.
// From the root:  node tools/quadrature/find-rules.js && npm run format
import { writeFileSync } from 'node:fs';

// An orbit is named by the multiplicities of its barycentric coordinates.
const WANTED = {
  2: {
    2: '21',
    4: '21 21',
    5: '3 21 21',
    6: '21 21 111',
    8: '3 21 21 21 111',
    9: '3 21 21 21 21 111',
    10: '3 21 21 111 111 111',
  },
  3: {
    2: '31',
    3: '31 31',
    5: '31 31 22',
    6: '31 31 31 211',
    7: '4 31 22 211 211',
    8: '31 31 31 31 22 211 211',
  },
};

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

function arrangements(values) {
  if (values.length === 0) return [[]];
  return [...new Set(values)].flatMap((first) =>
    arrangements(values.toSpliced(values.indexOf(first), 1)).map((rest) => [first, ...rest]),
  );
}

function partitions(total, parts, largest = total) {
  if (parts === 0) return total === 0 ? [[]] : [];
  return Array.from({ length: Math.min(total, largest) + 1 }, (_, first) =>
    partitions(total - first, parts - 1, first).map((rest) => [first, ...rest]),
  ).flat();
}

/** Squares keep weights and coordinates positive. Returns [weight, ...coordinates] by orbit. */
function decode(orbits, unknowns) {
  let at = 0;
  return orbits.map(({ labels, distinct }) => {
    const weight = unknowns[at++] ** 2;
    const values = Array.from({ length: distinct }, (_, i) => (i ? unknowns[at++] ** 2 : 1));
    const total = sum(labels.map((label) => values[label]));
    return [weight, ...labels.map((label) => values[label] / total)];
  });
}

/** Relative errors on the barycentric monomials of one degree, which span all lower ones. */
function errors(orbits, moments, unknowns) {
  const rule = decode(orbits, unknowns);
  return moments.map(({ powers, exact }) => {
    let total = 0;
    rule.forEach(([weight, ...point], k) => {
      for (const order of orbits[k].orders) {
        total += order.reduce((product, i, j) => product * point[i] ** powers[j], weight);
      }
    });
    return total / exact - 1;
  });
}

function solve(matrix, right) {
  const rows = matrix.map((row, i) => [...row, right[i]]);
  rows.forEach((pivot, k) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[k] / pivot[k];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  });
  return rows.map((row, k) => row.at(-1) / row[k]);
}

function descend(residual, start) {
  let [x, r, damping] = [start, residual(start), 1];
  for (let step = 0; step < 300 && damping < 1e9; step++) {
    const slopes = x.map((_, j) =>
      residual(x.with(j, x[j] + 1e-8)).map((v, i) => (v - r[i]) / 1e-8),
    );
    const normal = slopes.map((a, i) => slopes.map((b, j) => dot(a, b) + (i === j ? damping : 0)));
    const change = solve(
      normal,
      slopes.map((a) => dot(a, r)),
    );
    const trial = x.map((value, j) => value - change[j]);
    const next = residual(trial);
    if (dot(next, next) < dot(r, r)) [x, r, damping] = [trial, next, damping / 5];
    else damping *= 4;
  }
  return Math.max(...r.map(Math.abs)) < 2e-15 ? x : undefined;
}

function find(dim, degree, names) {
  const orbits = names.split(' ').map((name) => {
    const labels = [...name].flatMap((count, label) => Array(Number(count)).fill(label));
    const orders = arrangements(labels).map((order) => order.map((l) => labels.indexOf(l)));
    return { labels, orders, distinct: name.length };
  });
  const points = sum(orbits.map(({ orders }) => orders.length));
  const moments = partitions(degree, dim + 1).map((powers) => ({
    powers,
    exact: powers.reduce((p, n) => p * factorial(n), factorial(dim) / factorial(degree + dim)),
  }));
  for (;;) {
    const start = orbits.flatMap(({ distinct }) =>
      Array.from({ length: distinct }, (_, i) => (i ? 8 ** (2 * random() - 1) : points ** -0.5)),
    );
    const found = descend((x) => errors(orbits, moments, x), start);
    const rule = found && decode(orbits, found);
    if (rule?.flat().every((value) => value > 1e-3)) return rule;
  }
}

const entries = Object.entries(WANTED).flatMap(([dim, degrees]) =>
  Object.entries(degrees).map(([degree, names]) => ({
    dim: Number(dim),
    degree: Number(degree),
    orbits: find(Number(dim), Number(degree), names),
  })),
);

writeFileSync(
  'packages/spaces/src/symmetric-rules.ts',
  `// Written by tools/quadrature/find-rules.js.

/** Each orbit is a weight and a barycentric point, which stands for all its permutations. */
export const SYMMETRIC_RULES = ${JSON.stringify(entries)};
`,
);
