// Usage: node references.js [PROBLEM...]
// Solves the problems with DOLFINx on two graded meshes each, and stores its figures.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { blockMesh } from './blocks.js';
import { solveWithDolfinx } from './dolfinx.js';
import { chosen } from './manual.js';
import { PROBLEMS } from './problems.js';

const FILE = new URL('references.json', import.meta.url);
const DEGREE = 2;
const MESHES = {
  2: { grading: 3.5, fine: 48, coarse: 32 },
  3: { grading: 2.2, fine: 12, coarse: 8 },
};

const references = existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {};
for (const [name, { domain, data }] of chosen(PROBLEMS)) {
  const { grading, fine, coarse } = MESHES[domain.size.length];
  const solveOn = (divisions) => {
    const mesh = blockMesh(domain, divisions, grading);
    const how = { element: `Lagrange ${DEGREE}`, divisions, grading, cells: mesh.cellCount };
    return { ...how, ...solveWithDolfinx({ mesh, ...data }, DEGREE) };
  };
  references[name] = { fine: solveOn(fine), coarse: solveOn(coarse) };
  writeFileSync(FILE, `${JSON.stringify(references, null, 2)}\n`);
  console.log(`${name}: ${references[name].fine.unknowns} unknowns`);
}
