import type { Gaps } from '@seqls/elements';
import type { Mesh } from '@seqls/mesh';
import { type Enclosed, sliverShare } from './enclosed.ts';

/** A distortion that moves a face by a share s of its simplex changes κ by at most this many times s. */
const DISTORTION = 32;

/** The share by which κ changes in a simplex, if its vertices are moved to follow the data's steps. */
export const distortionIn = (mesh: Mesh, { misfits }: Enclosed, cell: number): number =>
  DISTORTION * sliverShare(mesh, cell, misfits?.[cell]);

/** At least the energy norm of ∇v. */
export const gradientNorm = ({ fluxEnergies, gapEnergies }: Gaps, cell: number): number =>
  Math.sqrt(fluxEnergies[cell]) + Math.sqrt(gapEnergies[cell]);
