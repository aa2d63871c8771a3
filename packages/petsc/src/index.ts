export { type PetscEngine, type PetscOptions, startPetsc } from './engine.ts';
export { launchedAs, singleHostEnvironment } from './launch.ts';
