import plate from '../../../../examples/heat/plate.toml?raw';
import cube from './cube.toml?raw';
import lShape from './l-shape.toml?raw';
import materials from './materials.toml?raw';
import paper from './paper.toml?raw';
import voronoi from './voronoi.toml?raw';

/** The first is solved when the page opens. Links name an example by its id. */
export const EXAMPLES = [
  { id: 'paper', title: 'The paper’s first example', text: paper },
  { id: 'l-shape', title: 'An L-shape, refined to a tolerance', text: lShape },
  { id: 'voronoi', title: 'Voronoi cells', text: voronoi },
  { id: 'materials', title: 'Three materials', text: materials },
  { id: 'plate', title: 'A plate with cooling holes', text: plate },
  { id: 'cube', title: 'A cube, in 3D', text: cube },
];
