import { box, createMesh, rectangle } from '@seqls/mesh';
import { describe, expect, test } from 'vitest';
import { drawPicture } from '../src/field/picture.ts';
import { stageOf } from '../src/field/stage.ts';
import { visibleParts } from '../src/field/visible.ts';
import { streamlinesOf } from '../src/flow/streamlines.ts';
import { projected } from '../src/field/camera.ts';
import { sceneOf } from './scenes.js';

const options = { width: 400, pixelRatio: 1, streamlines: true };

/** The streamlines of a scene, in pixels and in the plane of two of its axes. */
function traced(scene, view, [i, j] = [0, 1]) {
  const picture = drawPicture(stageOf(scene), { ...options, ...view }, { vectorBudget: 0 });
  const { raster, staged } = picture;
  const { edges, flow } = staged;
  const walls = visibleParts(raster, edges, (edge) => edges.cells[2 * edge + 1] < 0);
  const pixels = streamlinesOf(raster, flow, walls);
  const { matrix: m, centre } = raster.camera;
  const [x0, y0] = projected(raster.camera, [...centre]);
  const determinant = m[i] * m[3 + j] - m[j] * m[3 + i];
  const unproject = ([x, y]) => [
    centre[i] + ((x - x0) * m[3 + j] - (y - y0) * m[j]) / determinant,
    centre[j] + ((y - y0) * m[i] - (x - x0) * m[3 + i]) / determinant,
  ];
  return { picture, pixels, lines: pixels.map((line) => line.map(unproject)) };
}

const spread = (values) => Math.max(...values) - Math.min(...values);
const square = rectangle({ cells: [5, 5] });

describe('streamlines', () => {
  const saddle = sceneOf(square, { pressure: (x, y) => x * x - y * y });
  const { lines, pixels, picture } = traced(saddle);

  test('keep the stream function, and run along the flux', () => {
    expect(lines.length).toBeGreaterThan(8);
    for (const line of lines) {
      expect(spread(line.map(([x, y]) => x * y))).toBeLessThan(1e-4);
      expect(line.at(-1)[0]).toBeGreaterThan(line[0][0]);
    }
  });

  test('neither crowd each other nor leave a gap', () => {
    const distance = ([x, y], places) =>
      Math.min(...places.map(([u, v]) => Math.hypot(u - x, v - y)));
    pixels.forEach((line, i) => {
      const others = pixels.slice(0, i).flat();
      for (const place of line.filter((_, k) => k % 20 === 0)) {
        expect(distance(place, others)).toBeGreaterThan(3.5);
      }
    });
    const all = pixels.flat();
    for (let k = 0; k < 81; k++) {
      const point = [0.1 + (k % 9) / 10, 0.1 + Math.floor(k / 9) / 10];
      expect(distance(projected(picture.raster.camera, point), all)).toBeLessThan(21);
    }
  });

  test('end on the walls, even those of a slit thinner than a pixel', () => {
    const vertices = [0, 0.5, 0.50001, 1].flatMap((x) => [x, 0, x, 1]);
    const mesh = createMesh({
      dim: 2,
      vertices,
      cells: [
        [0, 2, 3, 1],
        [4, 6, 7, 5],
      ],
    });
    const { lines } = traced(sceneOf(mesh, { pressure: (x) => x }));
    expect(lines.length).toBeGreaterThan(20);
    for (const line of lines) {
      const ends = [line[0][0], line.at(-1)[0]];
      const expected = ends[1] < 0.75 ? [0, 0.5] : [0.50001, 1];
      expect(ends).toEqual(expected.map((x) => expect.closeTo(x, 7)));
    }
  });

  test('on a cut follow the part of the flux that lies in it', () => {
    const pressure = (x, y, z) => x * x - z * z + 5 * y;
    const scene = sceneOf(box({ cells: [3, 3, 3] }), { pressure });
    const { lines } = traced(scene, { cut: { normal: 'y' } }, [0, 2]);
    expect(lines.length).toBeGreaterThan(5);
    // About a tenth of a pixel.
    for (const line of lines) expect(spread(line.map(([x, z]) => x * z))).toBeLessThan(5e-4);
  });

  test('run against the flux where the scene names the velocity', () => {
    const scene = sceneOf(square, { pressure: (x) => x });
    const [, flux] = scene.fields.pointData;
    scene.fields.pointData.push({ ...flux, name: 'velocity', values: flux.values.map((x) => -x) });
    const labels = { velocity: { name: 'heat flux' } };
    const { lines, picture } = traced({ ...scene, labels });
    expect(lines.map((line) => Math.round(line.at(-1)[0] - line[0][0]))).toEqual(
      lines.map(() => -1),
    );
    expect(picture.shapes.map(({ text }) => text)).toContain('streamlines: heat flux');
  });
});
