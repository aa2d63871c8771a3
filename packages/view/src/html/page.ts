// The script of the page that `renderHtml` writes. The build bundles it into page.generated.ts.
import type { Scene, ViewOptions } from '../scene.ts';
import { createViewer } from '../viewer/index.ts';
import { SCENE_ID } from './packed.ts';
import { unpack, withVelocity } from './unpack.ts';

const main = document.querySelector('main') as HTMLElement;
const data = document.getElementById(SCENE_ID) as HTMLElement;
try {
  const content = await unpack(JSON.parse(data.textContent));
  const { scene, view } = content as { scene: Scene; view: ViewOptions };
  data.remove();
  main.replaceChildren();
  createViewer(main, view).show(withVelocity(scene));
} catch (error) {
  main.textContent = `The results in this file cannot be shown. ${error}`;
}
