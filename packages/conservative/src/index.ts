export {
  type ConservativeFlux,
  minimizeComplementaryEnergy,
  solveConservativeFlux,
} from './solve.ts';
