import {
  given,
  integral,
  measureSites,
  minus,
  normal,
  squared,
  sum,
  termsOn,
  times,
} from '@seqls/assembly';
import { gradient, value } from '@seqls/assembly';
import { gradientField, pressurePolynomials } from '@seqls/elements';
import { box, rectangle, refineMarked, moveVertices } from '@seqls/mesh';
import fc from 'fast-check';

const hanging = (mesh) => refineMarked(mesh, new Uint8Array(mesh.cellCount).with(0, 1));

/** Each has faces on the plane x = 1/2. */
const MESHES = {
  triangles: (n) => rectangle({ cells: [2 * n, n + 1] }),
  quadrilaterals: (n) => rectangle({ cells: [2 * n, n], shape: 'quadrilateral' }),
  'hanging nodes': (n) => hanging(rectangle({ cells: [2 * n, 2], shape: 'quadrilateral' })),
  tetrahedra: (n) => box({ cells: [2, n, 1] }),
  hexahedra: () => hanging(box({ cells: [2, 1, 1], shape: 'hexahedron' })),
};

const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((n) => low + (n / 1000) * (high - low));
const decades = (low, high) => fc.integer({ min: low, max: high }).map((n) => 10 ** n);
const condition = fc.constantFrom('dirichlet', 'neumann', 'robin', 'varying robin');

/** What a random problem is made from. */
export const recipes = fc.record({
  mesh: fc.constantFrom(...Object.keys(MESHES)),
  size: fc.integer({ min: 1, max: 3 }),
  stretch: decades(0, 3),
  shear: between(0, 0.3),
  contrast: fc.oneof(fc.constant(1), decades(-14, 14)),
  medium: fc.constantFrom('scalar', 'tensor', 'varying'),
  anisotropy: decades(0, 2),
  waves: fc.array(between(0, 4), { minLength: 3, maxLength: 3 }),
  conditions: fc.array(condition, { minLength: 3, maxLength: 3 }),
  transfer: decades(-4, 4),
  degree: fc.integer({ min: 1, max: 3 }),
});

/** Two materials with κ = k T, and u = (x − 1/2) w/k, whose flux is the same formula in both. */
export function problemOf({
  mesh: name,
  size,
  stretch,
  shear,
  contrast,
  medium,
  anisotropy,
  waves,
  conditions,
  transfer,
}) {
  const unit = MESHES[name](size);
  const { dim } = unit;
  const moved = unit.vertices.map((x, i) =>
    i % dim === 1 ? (x + shear * unit.vertices[i - 1]) / stretch : x,
  );
  const k = `(x < 0.5 ? 1 : ${contrast})`;
  const [along, across] = [(anisotropy + 1) / 2, (anisotropy - 1) / 2];
  const tensor = [
    [along, across, 0],
    [across, along, 0],
    [0, 0, 1],
  ];
  const conductivity = {
    scalar: k,
    varying: `${k} * (2 + sin(3*x))`,
    tensor: tensor.slice(0, dim).map((row) => row.slice(0, dim).map((entry) => `${entry} * ${k}`)),
  }[medium];
  const w = `cos(${waves[0]}*x + ${waves[1]}*y + ${dim === 3 ? `${waves[2]}*z` : waves[2]})`;
  const [left, right, others] = conditions.map((kind) =>
    kind.endsWith('robin')
      ? {
          robin: {
            transfer: `${transfer} * ${k}${kind === 'robin' ? '' : ' * (0.01 + x*x)'}`,
            ambient: 'exact',
          },
        }
      : { [kind]: 'exact' },
  );
  const data = {
    conductivity,
    exact: `(x - 0.5) * ${w} / ${k}`,
    boundary: { left, right, default: others },
  };
  return { mesh: moveVertices(unit, moved), data };
}

const RULE = 14;

/** The energy norms of the two true errors, within the cells. */
export async function trueErrors(flux, pressure) {
  const { mesh, conductivity, exact } = flux.elements.equation;
  const slope = given(exact, 1, mesh.dim);
  const kappa = given(conductivity);
  const energy = async (g) => {
    // e·κe = (|a|² + |b|² − |a − b|²)/2 for a = se and b = κe/s, with s² of the size of κ.
    const scale = given({
      components: 1,
      evaluate: (at, [out]) => rootOf(conductivity, at, out, 0.5),
    });
    const inverse = given({
      components: 1,
      evaluate: (at, [out]) => rootOf(conductivity, at, out, -0.5),
    });
    const e = minus(g, slope);
    const [a, b] = [times(scale, e), times(inverse, times(kappa, e))];
    const term = termsOn(mesh).onCells(RULE, squared(a), squared(b), squared(minus(a, b)));
    const [aa, bb, difference] = (await measureSites(term)).map(sum);
    return Math.sqrt(Math.max(0, (aa + bb - difference) / 2));
  };
  return [
    await energy(given(gradientField(flux))),
    await energy(gradient(value(pressurePolynomials(pressure)))),
  ];
}

function rootOf(conductivity, at, out, power) {
  const columns = Array.from({ length: conductivity.components }, () => new Float64Array(at.count));
  conductivity.evaluate(at, columns);
  out.set(columns[0].map((entry) => entry ** power));
}

export async function trueOutflow({ mesh, conductivity, exact }, faces) {
  const density = normal(times(given(conductivity), given(exact, 1, mesh.dim)));
  return -sum((await measureSites(termsOn(mesh).onBoundary(faces, 20, integral(density))))[0]);
}
