/**
 * A typed array in the viewer's page. Its values, less `shift`, are stored as `stored` and taken
 * as 32-bit words. Each word is replaced by its difference from the one `stride` before it, the
 * bytes are sorted by significance, and the whole is deflated.
 */
export interface PackedArray {
  readonly stored: 'Int32' | 'Float32' | 'Float64';
  readonly stride: number;
  /** Added to each component in turn. */
  readonly shift: readonly number[];
  readonly deflated: string;
}

/** The id of the element that holds the scene, as JSON with a `PackedArray` for each array. */
export const SCENE_ID = 'scene';

/** Stands for the values of a velocity that is the negative of the flux. */
export const NEGATED_FLUX = 'negated flux';
