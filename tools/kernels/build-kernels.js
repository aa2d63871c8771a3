#!/usr/bin/env node
// Compiles kernels/index.ts of the current package to src/kernels.generated.ts: two binaries in
// base 64, with and without fused multiply-add, the type of their exports, and their records' writers.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import { recordFinder, writersOf } from './records.js';

const prelude = relative('.', fileURLToPath(new URL('prelude.ts', import.meta.url)));

async function compile(features, options, transforms = []) {
  const files = {};
  const flags = `--outFile kernels.wasm ${options} --noAssert --runtime stub
    --enable ${features} --importMemory --noExportMemory --sharedMemory
    --initialMemory 1 --maximumMemory 65536 --use abort=`;
  const { error, stderr } = await asc.main(['kernels/index.ts', prelude, ...flags.split(/\s+/)], {
    transforms,
    writeFile: (name, contents) => void (files[name] = contents),
  });
  if (error) fail(stderr.toString());
  return files;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

async function binaryWith(features) {
  const files = await compile(features, '-O3 --textFile kernels.wat');
  // Each new instance would write it over the task queue, at the start of the shared memory.
  if (/^ \(data /m.test(files['kernels.wat'])) fail('Kernels must not hold static data.');
  return Buffer.from(files['kernels.wasm']).toString('base64');
}

const plain = await binaryWith('simd,threads');
const fused = await binaryWith('simd,threads,relaxed-simd');
const records = [];
// Bindings may bring in an allocator with static data, so they serve only for their types.
const declarations = (await compile('simd,threads', '--bindings raw', [recordFinder(records)]))[
  'kernels.d.ts'
];
// A parameter of an unmanaged class is an address.
const signatures = [...declarations.matchAll(/export function (.*;)/g)].map(
  ([, signature]) => `  ${signature.replace(/__Record\d+<\w+>/g, 'number')}\n`,
);

writeFileSync(
  'src/kernels.generated.ts',
  `// Compiled from ../kernels by build-kernels.
export interface Kernels {\n${signatures.join('')}}

export const binaries: { readonly plain: string; readonly fused: string } = {
  plain: '${plain}',
  fused: '${fused}',
};
${writersOf(records)}`,
);
