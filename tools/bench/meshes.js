// Writes each benchmark mesh once, in the form that each solver reads.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lShape, refine, tetrahedralize, triangulate, voronoi } from '@seqls/mesh';
import { readMesh, writeMesh } from '@seqls/mesh/io';

const folder = mkdtempSync(join(tmpdir(), 'seqls-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
export const scratch = (name) => join(folder, name);
const SQUARE = fileURLToPath(new URL('meshes/square.msh', import.meta.url));
const CUBE = fileURLToPath(new URL('meshes/cube.geo', import.meta.url));

function lazily(make) {
  let made;
  return () => (made ??= make());
}

function files(name, dim, make, ourArguments) {
  const mesh = lazily(make);
  const path = join(folder, name);
  const written = (format) =>
    lazily(() => {
      writeFileSync(`${path}.${format}`, Buffer.concat([...writeMesh(mesh(), format)]));
      return `${path}.${format}`;
    });
  const gmsh = written('msh');
  return {
    dim,
    cells: () => mesh().cellCount,
    ours: () => ourArguments ?? ['--mesh', gmsh()],
    medit: written('mesh'),
    raw: lazily(() => {
      writeFileSync(`${path}.points`, mesh().vertices);
      writeFileSync(`${path}.cells`, mesh().cellVertices.indices);
      return path;
    }),
  };
}

/** Gmsh's 248 triangles, refined. We refine them on the clock, and the peers get them refined. */
export const square = (times) =>
  files(`square${times}`, 2, () => refine(readMesh(readFileSync(SQUARE)), times), [
    '--mesh',
    SQUARE,
    '--refine',
    `${times}`,
  ]);

export const triangles = (cells) =>
  files(`triangles${cells}`, 2, () => triangulate({ domain: 'square', cells }));

/** Gmsh's format has no polygons. */
export function polygons(cells) {
  const path = lazily(() => {
    const mesh = voronoi({ domain: 'square', cells, iterations: 10 });
    writeFileSync(scratch(`polygons${cells}.vtu`), Buffer.concat([...writeMesh(mesh, 'vtu')]));
    return scratch(`polygons${cells}.vtu`);
  });
  return { dim: 2, ours: () => ['--mesh', path()] };
}

export const ell = files('ell', 2, () => lShape({ cells: 4 }));

/** By Gmsh at this cell size, or without Gmsh by our own generator. */
export const cube = (size) =>
  files(`cube${size}`, 3, () => {
    const path = join(folder, 'gmsh.msh');
    const made = spawnSync('gmsh', ['-3', '-setnumber', 'h', `${size}`, CUBE, '-o', path]);
    return made.status === 0
      ? readMesh(readFileSync(path))
      : tetrahedralize({ cells: Math.round(4.6 / size ** 3) });
  });
