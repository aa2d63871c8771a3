// Writes schema.json from the built package.
import { writeFileSync } from 'node:fs';
import { problemSchema } from '../dist/file/index.js';

writeFileSync(
  new URL('../schema.json', import.meta.url),
  `${JSON.stringify(problemSchema, undefined, 2)}\n`,
);
