import { meshShapes } from '@seqls/shapes';
import { expect, onTestFinished, test, vi } from 'vitest';
import { asin, atan2, direction, tan } from '../src/plane/trigonometry.ts';

test('the trigonometric functions are right to a few roundings, all round the circle', () => {
  for (let k = -700; k <= 700; k++) {
    const [angle, cos, sin] = [k / 100, Math.cos(k / 100), Math.sin(k / 100)];
    const [x, y] = direction(angle);
    const errors = [
      x - cos,
      y - sin,
      atan2(3 * sin, 3 * cos) - Math.atan2(sin, cos),
      asin(sin) - Math.asin(sin),
      tan(angle / 7) - Math.tan(angle / 7),
    ];
    expect(Math.hypot(...errors)).toBeLessThan(8 * Number.EPSILON);
  }
  expect([atan2(0, 0), atan2(1, 0), atan2(0, -1)]).toEqual([0, Math.PI / 2, Math.PI]);
});

test('a mesh does not depend on how the engine rounds its trigonometry', () => {
  const shapes = [
    {
      polygon: [
        [0, 0],
        [2, 0],
        [2, 1],
        [1, 1],
        [1, 2],
        [0, 2],
      ],
    },
    { circle: { center: [0.5, 0.5], radius: 0.3 }, hole: true },
  ];
  const { vertices } = meshShapes(shapes).mesh;
  onTestFinished(() => vi.restoreAllMocks());
  let calls = 0;
  for (const name of ['sin', 'cos', 'tan', 'asin', 'atan2']) {
    const own = Math[name];
    vi.spyOn(Math, name).mockImplementation(
      (...args) => own(...args) * (1 + (calls++ % 2) * Number.EPSILON),
    );
  }
  expect(meshShapes(shapes).mesh.vertices).toEqual(vertices);
});
