import { fieldNames, named } from '../field/quantity.ts';
import type { Scene, ViewOptions } from '../scene.ts';

/** The view, less any choice that this scene cannot follow. */
export function offered(scene: Scene, view: ViewOptions): ViewOptions {
  const { dim, pointData } = scene.fields;
  const { field, arrows, window } = view;
  const isLacking = typeof arrows === 'string' && named(pointData, arrows)?.components !== dim;
  return {
    ...view,
    field: fieldNames(scene).find((name) => name === field),
    arrows: isLacking ? true : arrows,
    window: dim === 2 ? window : undefined,
  };
}
