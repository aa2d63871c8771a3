import { rectangle, tetrahedralize, voronoi } from '@seqls/mesh';
import { checkPressureSpace, pressureSpaces } from '@seqls/pressure';
import { discontinuousSpace, lagrangeSpace } from '@seqls/spaces';
import { expect, test } from 'vitest';

const failures = ({ checks }) => checks.filter(({ passed }) => !passed);
const polygons = voronoi({ domain: 'square', cells: 30 });
const tetrahedra = tetrahedralize({ cells: 60 });

test.each([
  ...[1, 2, 3, 5].map((degree) => ['lagrange', degree]),
  ...[1, 2, 3].flatMap((degree) => [
    ['discontinuous', degree, polygons],
    ['patch', degree, polygons],
    ['patch', degree],
  ]),
  ['lagrange', 2, tetrahedra],
  ['discontinuous', 1, tetrahedra],
  ['patch', 1, tetrahedra],
])('%s of degree %i conforms (%#)', async (name, degree, mesh) => {
  expect(failures(await checkPressureSpace(pressureSpaces[name], { degree, mesh }))).toEqual([]);
});

test.each([
  ['continuity', (mesh) => ({ ...discontinuousSpace(mesh, 2), continuous: true })],
  ['exactness', (mesh) => lagrangeSpace(mesh, 1)],
  ['order', (mesh) => lagrangeSpace(mesh, 1)],
  ['shape', (mesh) => ({ ...lagrangeSpace(mesh, 2), nodeCount: 3 })],
  ['shape', () => undefined],
])('a fault of %s is reported', async (name, make) => {
  const report = await checkPressureSpace(make, { degree: 2, mesh: rectangle({ cells: [3, 3] }) });
  expect(report.passed).toBe(false);
  expect(failures(report).map((check) => check.name)).toContain(name);
});
