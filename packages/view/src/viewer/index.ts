export type { Cut, Highlight, Scene, ViewOptions } from '../scene.ts';
export { createViewer, type Viewer, type ViewerOptions } from './viewer.ts';
