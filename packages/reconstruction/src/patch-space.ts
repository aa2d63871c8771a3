import { Arena, finish, withArena } from 'csparse-ts/runtime';
import { InputError, type Lists, type Mesh } from '@seqls/mesh';
import { anywhere, cellCountOf, ThinGhostsError } from '@seqls/mesh/parts';
import {
  type CellBases,
  fittedFrames,
  irrotationalBasis,
  isotropicFrames,
  scalarBasis,
  type Space,
} from '@seqls/spaces';
import { type Fitter, fitter, JOB, sampleSize } from './fitter.ts';
import { JobRecord } from './kernels.generated.ts';
import { type Patches, soundPatches } from './growth.ts';
import { patchFinder } from './patches.ts';
import { fitRule, highestDegree, type Scheme } from './scheme.ts';

export interface PatchOptions {
  /** `scalar` has one unknown for each cell, and `irrotational` has `dim`. */
  readonly kind: 'scalar' | 'irrotational';
  readonly degree: number;
  readonly scheme?: Scheme;
  /** For each face, 1 if no patch may cross it. */
  readonly barriers?: Uint8Array;
  /** For each cell, an upper triangular M by rows. A gradient's misfit g then counts as |M g|. */
  readonly metrics?: Float64Array;
  /** The bytes of cell matrices to keep, 1.2e9 by default. More are recomputed on each use. */
  readonly cacheBytes?: number;
  /** Told of progress. The work waits for a promise that it returns, and ends if it throws. */
  readonly tick?: (fraction: number) => unknown;
}

/** A space whose node i is the sample at the centroid of cell i. Dispose of it after use. */
export interface PatchSpace extends Space {
  /** The degree of the fields, which is lower than asked on a mesh too small for that. */
  readonly degree: number;
  /**
   * The cells on which no patch is sound, as in a layer one cell thick. They keep all their
   * coefficients as unknowns, in nodes that follow the samples.
   */
  readonly freeCells: Int32Array;
  readonly warnings: readonly string[];
  dispose(): void;
}

/** The polynomials that a least-squares fit reconstructs on each cell from its patch's samples. */
export async function patchSpace(mesh: Mesh, options: PatchOptions): Promise<PatchSpace> {
  const { kind, degree: asked } = options;
  const highest = highestDegree(mesh.dim);
  if (!Number.isInteger(asked) || asked < 1 || asked > highest) {
    throw new InputError(
      `A patch space in ${mesh.dim}D takes a degree from 1 to ${highest}, not ${asked}.`,
    );
  }
  for (let degree = asked; ; degree--) {
    const space = await spaceOfDegree(mesh, { ...options, degree });
    if (!space) continue;
    if (degree === asked) return space;
    const field = kind === 'scalar' ? 'pressure' : 'flux';
    const warning =
      `The mesh has too few cells (${cellCountOf(mesh)}) for a ${field} of degree ${asked}, ` +
      `so degree ${degree} is used. Refine the mesh to get the higher degree.`;
    return { ...space, warnings: [warning] };
  }
}

/** Gives nothing if the mesh is too small, and a lower degree is left to try. */
async function spaceOfDegree(mesh: Mesh, options: PatchOptions): Promise<PatchSpace | undefined> {
  const { kind, degree, scheme = 'robust', barriers, cacheBytes = 1.2e9, tick } = options;
  const { dim, cellCount } = mesh;
  const rule = fitRule(scheme, dim, degree, kind === 'irrotational');
  const inAll = cellCountOf(mesh);
  if (degree > 1 && inAll < rule.size) return undefined;
  const basis = kind === 'scalar' ? scalarBasis(dim, degree) : irrotationalBasis(dim, degree);
  const frames = scheme === 'paper' ? isotropicFrames(mesh) : fittedFrames(mesh, { around: true });
  const bases = { mesh, basis, frames };
  const keep = 8 * basis.size * sampleSize(bases) * rule.size * cellCount <= cacheBytes;

  const arena = new Arena();
  let space: PatchSpace | undefined;
  try {
    const fit = fitter(bases, rule, arena, options.metrics);
    const find = patchFinder(bases, rule.layered, barriers);
    const store = keep ? arena : undefined;
    const patches = await soundPatches({ bases, rule, find, fit, store, tick });
    const freeCells = emptyLists(patches);
    requireGhosts(mesh, patches);
    if (degree > 1 && inAll < 4 * rule.size && anywhere(mesh, 2 * freeCells.length > cellCount))
      return;
    const nodes = withFreeNodes(bases, patches, freeCells);
    const placeMatrices = matrixPlacer(bases, patches, fit, arena);
    space = {
      ...bases,
      ...nodes,
      name: 'patch',
      degree,
      freeCells: freeCells.filter((cell) => isNear(mesh, cell)),
      warnings: [],
      blockSize: sampleSize(bases),
      continuous: false,
      placeMatrices,
      cellMatrix: (cell, out) =>
        withArena((scratch) => {
          const addresses = scratch.int32(1);
          placeMatrices(Int32Array.of(cell), addresses, scratch);
          const { offsets } = nodes.cellNodes;
          const entries = basis.size * sampleSize(bases) * (offsets[cell + 1] - offsets[cell]);
          out.set(new Float64Array(scratch.int32(0).buffer, addresses[0] >>> 0, entries));
        }),
      dispose: () => arena.dispose(),
    };
    return space;
  } finally {
    if (!space) arena.dispose();
  }
}

/** Whether a rank's own terms read this cell's polynomial. */
const isNear = ({ part }: Mesh, cell: number): boolean => !part || part.layers[cell] <= 1;

/** A patch that keeps clear of the last layer of ghosts is the one that the whole mesh would give. */
function requireGhosts(mesh: Mesh, { offsets, indices }: Lists): void {
  if (!mesh.part) return;
  const { layers, depth } = mesh.part;
  const reachesRim = (_: number, cell: number): boolean =>
    isNear(mesh, cell) &&
    indices.subarray(offsets[cell], offsets[cell + 1]).some((member) => layers[member] >= depth);
  if (anywhere(mesh, layers.some(reachesRim))) throw new ThinGhostsError();
}

function emptyLists({ offsets }: Lists): Int32Array {
  const empty: number[] = [];
  for (let i = 1; i < offsets.length; i++) if (offsets[i] === offsets[i - 1]) empty.push(i - 1);
  return Int32Array.from(empty);
}

const freeNodeCount = (bases: CellBases): number => Math.ceil(bases.basis.size / sampleSize(bases));

/** The patches as lists of nodes, with further nodes for each free cell. */
function withFreeNodes(
  bases: CellBases,
  patches: Lists,
  freeCells: Int32Array,
): Pick<Space, 'nodeCount' | 'cellNodes' | 'idleUnknowns'> {
  const { cellCount } = bases.mesh;
  if (freeCells.length === 0) return { nodeCount: cellCount, cellNodes: patches };
  const [each, blockSize] = [freeNodeCount(bases), sampleSize(bases)];
  const offsets = new Int32Array(cellCount + 1);
  const indices = new Int32Array(patches.indices.length + each * freeCells.length);
  const idleUnknowns: number[] = [];
  let nodeCount = cellCount;
  for (let cell = 0; cell < cellCount; cell++) {
    const patch = patches.indices.subarray(patches.offsets[cell], patches.offsets[cell + 1]);
    offsets[cell + 1] = offsets[cell] + (patch.length || each);
    indices.set(patch.length > 0 ? patch : [cell], offsets[cell]);
    if (patch.length > 0) continue;
    for (let k = 1; k < each; k++) indices[offsets[cell] + k] = nodeCount++;
    for (let spare = each * blockSize - bases.basis.size; spare > 0; spare--) {
      idleUnknowns.push(nodeCount * blockSize - spare);
    }
  }
  return { nodeCount, cellNodes: { offsets, indices }, idleUnknowns };
}

/** Looks up the matrices that were kept, and fits the others again. */
function matrixPlacer(
  bases: CellBases,
  patches: Patches,
  fit: Fitter,
  arena: Arena,
): NonNullable<Space['placeMatrices']> {
  const { offsets, addresses: kept } = patches;
  const entries = bases.basis.size * sampleSize(bases);
  let members: Int32Array | undefined;

  return (cells, addresses, scratch) => {
    let missing: Map<number, number> | undefined;
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      if (kept[cell] !== 0 && offsets[cell + 1] > offsets[cell]) addresses[k] = kept[cell];
      else (missing ??= new Map()).set(cell, 0);
    }
    if (!missing) return;
    members ??= arena.int32(patches.indices);
    const lengths = Array.from(missing.keys(), (cell) => offsets[cell + 1] - offsets[cell]);
    const sizes = lengths.map((length) => entries * (length || freeNodeCount(bases)));
    const jobs = scratch.int32(JOB * missing.size);
    let address = scratch.float64(sizes.reduce((sum, size) => sum + size)).byteOffset;
    let k = 0;
    for (const cell of missing.keys()) {
      JobRecord.write(
        jobs,
        {
          cell,
          patch: members.byteOffset + 4 * offsets[cell],
          count: lengths[k],
          out: address,
          decay: patches.decays[cell],
        },
        k,
      );
      missing.set(cell, address);
      address += 8 * sizes[k++];
    }
    const share = JOB * Math.ceil(missing.size / 8);
    for (let at = 0; at < jobs.length; at += share) fit(jobs.subarray(at, at + share), scratch);
    cells.forEach((cell, i) => (addresses[i] = missing.get(cell) ?? addresses[i]));
    finish();
  };
}
