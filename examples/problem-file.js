import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { solveProblemFile } from '@seqls/poisson/file';

const path = fileURLToPath(new URL('heat/plate.toml', import.meta.url));
const solution = await solveProblemFile(path, { read: readFile, degree: 1 });

console.log('temperature under the chip:', solution.pressure([0.05, 0.05]));
console.log('heat into the water:', solution.outflow('channels'));
