export { LIMITS } from './limits.ts';
export { readMesh, type ReadOptions } from './read/index.ts';
export { decodeText } from './text.ts';
