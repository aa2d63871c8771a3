// Times readMesh beside meshio.read on a million triangles, and prints a JSON line for each format.
// Usage, after a build: node tools/bench/read/run.js [FORMAT...]
// Each figure is the best of three fresh processes, without their start-up and imports. Processor
// time counts all threads, and suffers less than elapsed time from other work on the machine.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createMesh, rectangle } from '@seqls/mesh';
import { readMesh, writeMesh } from '@seqls/mesh/io';

/** meshio writes all of the files. Without it, we write those marked as ours. */
const FORMATS = {
  'gmsh22-ascii': { extension: 'msh' },
  'gmsh41-ascii': { extension: 'msh', ours: true },
  'vtk42-ascii': { extension: 'vtk', ours: true },
  'vtk51-ascii': { extension: 'vtk' },
  'vtu-ascii': { extension: 'vtu' },
  medit: { extension: 'mesh', ours: true },
  abaqus: { extension: 'inp', ours: true },
  off: { extension: 'off', ours: true },
  obj: { extension: 'obj', ours: true },
  'gmsh22-binary': { extension: 'msh' },
  'gmsh41-binary': { extension: 'msh' },
  'vtk51-binary': { extension: 'vtk' },
  'vtu-base64': { extension: 'vtu' },
  'vtu-zlib': { extension: 'vtu' },
};

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });
const rounded = (value) => Number(value.toFixed(3));

/** The least elapsed time and the least processor time that a command prints. */
function bestOfThree(...command) {
  const runs = [1, 2, 3].map(() => JSON.parse(run(...command)));
  const [seconds, cpu] = [0, 1].map((k) => rounded(Math.min(...runs.map((times) => times[k]))));
  return { seconds, cpu };
}

/** A grid whose vertices are moved a little, so that their coordinates need all their digits. */
function millionTriangles() {
  const { vertices, cellVertices } = rectangle({ cells: [1000, 500] });
  const moved = vertices.map((value, i) => value + 1e-4 * Math.sin(i));
  return createMesh({ dim: 2, vertices: moved, cells: cellVertices });
}

function save(mesh, file, format) {
  for (const chunk of writeMesh(mesh, format)) appendFileSync(file, chunk);
}

function timeReading(file) {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  readMesh(readFileSync(file), { name: file });
  const { user, system } = process.cpuUsage(usage);
  console.log(JSON.stringify([(performance.now() - start) / 1e3, (user + system) / 1e6]));
}

function compare(formats, folder) {
  const python = ['python3', '/usr/bin/python3'].find(
    (command) => spawnSync(command, ['-c', 'import meshio']).status === 0,
  );
  const mesh = millionTriangles();
  const source = join(folder, 'source.vtu');
  save(mesh, source, 'vtu');
  for (const format of formats.filter((name) => python || FORMATS[name].ours)) {
    const { extension } = FORMATS[format];
    const file = join(folder, `${format}.${extension}`);
    if (python) run(python, here('peer.py'), 'write', source, file, format);
    else save(mesh, file, extension);
    const ours = bestOfThree(process.execPath, here('run.js'), '--time', file);
    const meshio = python && bestOfThree(python, here('peer.py'), 'read', file);
    const ratio = meshio && {
      seconds: rounded(ours.seconds / meshio.seconds),
      cpu: rounded(ours.cpu / meshio.cpu),
    };
    const megabytes = Math.round(statSync(file).size / 1e6);
    console.log(JSON.stringify({ format, cells: mesh.cellCount, megabytes, ours, meshio, ratio }));
    rmSync(file);
  }
}

const args = process.argv.slice(2);
if (args[0] === '--time') {
  timeReading(args[1]);
} else {
  const unknown = args.find((format) => !(format in FORMATS));
  if (unknown) throw new Error(`${unknown} is not one of ${Object.keys(FORMATS).join(', ')}.`);
  const folder = mkdtempSync(join(tmpdir(), 'seqls-read-'));
  try {
    compare(args.length > 0 ? args : Object.keys(FORMATS), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
