export { fitPatches } from './fit';
