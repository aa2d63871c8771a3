#!/usr/bin/env node
// Compiles kernels/index.ts of the current package to src/kernels.generated.ts: two binaries in
// base 64, with and without fused multiply-add, and the type of their exports.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const prelude = relative('.', fileURLToPath(new URL('prelude.ts', import.meta.url)));

async function compile(features) {
  const files = {};
  const flags = `--outFile kernels.wasm --bindings raw -O3 --noAssert --runtime stub
    --enable ${features} --importMemory --noExportMemory --sharedMemory
    --initialMemory 1 --maximumMemory 65536 --use abort=`;
  const { error, stderr } = await asc.main(['kernels/index.ts', prelude, ...flags.split(/\s+/)], {
    writeFile: (name, contents) => void (files[name] = contents),
  });
  if (error) {
    console.error(stderr.toString());
    process.exit(1);
  }
  return {
    binary: Buffer.from(files['kernels.wasm']).toString('base64'),
    declarations: files['kernels.d.ts'],
  };
}

const plain = await compile('simd,threads');
const fused = await compile('simd,threads,relaxed-simd');
// A parameter of an unmanaged class is an address.
const signatures = [...plain.declarations.matchAll(/export function (.*;)/g)].map(
  ([, signature]) => `  ${signature.replace(/__Record\d+<\w+>/g, 'number')}\n`,
);

writeFileSync(
  'src/kernels.generated.ts',
  `// Compiled from ../kernels by build-kernels.
export interface Kernels {\n${signatures.join('')}}

export const binaries: { readonly plain: string; readonly fused: string } = {
  plain: '${plain.binary}',
  fused: '${fused.binary}',
};
`,
);
