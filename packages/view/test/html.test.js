import { rectangle } from '@seqls/mesh';
import { renderHtml } from '@seqls/view';
import { expect, test } from 'vitest';
import { sceneOf } from './scenes.js';

const pressure = (x) => 101325 + 1e-3 * Math.sin(x);

test('a title cannot end an element of the page', () => {
  const title = '</script></title><!--';
  const html = renderHtml(sceneOf(rectangle({ cells: [2, 2] }), { pressure, title }));
  expect(html.match(/<\/script/g)).toHaveLength(2);
  expect(html.match(/<\/title/g)).toHaveLength(1);
  expect(html).not.toContain('<!--');
});

test('a page is refused for a field that it lacks, or for fields of another mesh', () => {
  const scene = sceneOf(rectangle({ cells: [2, 2] }), { pressure });
  expect(() => renderHtml(scene, { field: 'estimate' })).toThrow(/no field "estimate"/);
  const cellData = [{ name: 'estimate', components: 1, values: new Float64Array(3) }];
  const fields = { ...scene.fields, cellData };
  expect(() => renderHtml({ ...scene, fields })).toThrow(/"estimate" has the wrong number/);
});
