import { readFileSync } from 'node:fs';
import { readMesh } from '@seqls/mesh/io';
import { parseProblemFile } from '@seqls/problem/file';

const outflow = (name) => ({ figure: 'outflow', name, read: (found) => found.outflow[name] });
const maximum = { figure: 'maximum', read: (found) => found.maximum };
const integral = { figure: 'integral', read: (found) => found.integral };
const probe = { figure: 'probe', read: ({ probes: [first] }) => first.pressure ?? first };

/** For each file in engineering/: what it models, the figure that matters, and its reference value. */
export const ENGINEERING = {
  barrier: ['A thin barrier', outflow('top'), 0.173412193],
  cutoff: ['Seepage under a wall', outflow('right'), 2.2318417e-5],
  heatsink2d: ['A finned heat sink', maximum, 53.81553455],
  ibeam: ['Torsion of an I-beam', integral, 76630.46163],
  iso2: ['A roof with a metal profile', outflow('outside'), 9.491447939],
  kellogg: ['A checkerboard of 161 : 1', outflow('right'), Math.sqrt(161.4476387975881)],
  kershaw: ['Skewed quadrilaterals', probe, 1],
  liner: ['A leak through clay', outflow('drain'), 3.254977242e-7],
  lognormal: ['A random aquifer', outflow('right'), 0.5620754972],
  microstrip: ["A strip's capacitance", outflow('ground'), 1.208771682e-10],
  oblique: ['An oblique tensor', outflow('right'), 0.002756274636],
  pad2d: ['A copper pad', maximum, 145.3572799],
  pcb2d: ['A circuit board', maximum, 49.56031001],
  potted: ['A part in resin', probe, 51.12333152],
  rotating: ['A rotating tensor', probe, 1],
  chip3d_hex: ['A chip, in hexahedra', maximum, 36.57565722],
  heatsink3d_small: ['A heat sink, in 3D', maximum, 51.02592212],
  iso4: ['An iron bar in insulation', outflow('outside'), 0.5400252179],
  pcb3d_small: ['A board, in prisms', maximum, 119.7681942],
  stud3d: ['A steel stud in a wall', outflow('outside'), 0.5725692371],
};

const read = (file) => readFileSync(new URL(`engineering/${file}`, import.meta.url));

/** The argument of `solve()`. */
export function engineeringProblem(name) {
  const file = parseProblemFile(read(`${name}.toml`), { name: `${name}.toml` });
  return { ...file, mesh: readMesh(read(file.mesh), { name: file.mesh }) };
}
