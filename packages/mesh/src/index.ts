export type {
  BoundaryDescription,
  GroupDescription,
  MeshDescription,
  RegionDescription,
} from './description.ts';
export { InputError } from './errors.ts';
export type { NamedValues, SampledFields } from './fields.ts';
export type { Group, Lists, Mesh, Simplices } from './mesh.ts';
