// node cholmod.js SIDE DIM. Exits with 127 where there is no C compiler or no SuiteSparse.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'cholmod-'));
const program = join(folder, 'cholmod');
const source = fileURLToPath(new URL('cholmod.c', import.meta.url));
// These would pin OpenBLAS to kernels for another processor.
const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

if (
  spawnSync('cc', ['-O2', '-I/usr/include/suitesparse', source, '-lcholmod', '-o', program])
    .status === 0
) {
  process.exitCode =
    spawnSync(program, process.argv.slice(2, 4), { env, stdio: 'inherit' }).status ?? 1;
} else {
  console.error('CHOLMOD is absent: it needs cc and the package libsuitesparse-dev.');
  process.exitCode = 127;
}
rmSync(folder, { recursive: true });
