export { type PatchOptions, type PatchSpace, patchSpace } from './patch-space.ts';
export type { Scheme } from './scheme.ts';
