export {
  anywhere,
  bestOfRanks,
  cellCountOf,
  cellTotal,
  faceTotal,
  greatest,
  numberedInTurn,
  ownsCell,
  ownsFace,
  summed,
  withGhosts,
} from './collective.ts';
export { type Descendant, divided, trimmed } from './division.ts';
export { type Ghosts, type Part, type Team, ThinGhostsError } from './part.ts';
export { type FacePieces, refinedPart } from './refinement.ts';
