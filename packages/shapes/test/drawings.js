// Drawings for the tests: named ones, seeded random ones, and their images under scaling.

export const rectangle = (x0, y0, x1, y1, rest) => ({
  rectangle: [
    [x0, y0],
    [x1, y1],
  ],
  ...rest,
});

export const circle = (x, y, radius, rest) => ({ circle: { center: [x, y], radius }, ...rest });

/** From x0, y0, x1, y1, ... */
export const polygon = (numbers, rest) => ({
  polygon: numbers.flatMap((x, k) => (k % 2 ? [] : [[x, numbers[k + 1]]])),
  ...rest,
});

export function moved(shapes, scale, [dx, dy] = [0, 0]) {
  const move = ([x, y]) => [scale * x + dx, scale * y + dy];
  return shapes.map((shape) => ({
    ...shape,
    rectangle: shape.rectangle?.map(move),
    polygon: shape.polygon?.map(move),
    circle: shape.circle && {
      center: move(shape.circle.center),
      radius: scale * shape.circle.radius,
    },
    z: shape.z?.map((z) => scale * z),
    cellSize: shape.cellSize && scale * shape.cellSize,
  }));
}

export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x2c1b3c6d);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let x = Math.imul(state ^ (state >>> 16), 0x7feb352d);
    x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
    return ((x ^ (x >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** With an odd seed the numbers are tenths, so that shapes touch and coincide, up to rounding. */
export function randomDrawing(seed, { count = 6, extruded = false } = {}) {
  const random = seeded(seed);
  const number = (low, high) => {
    const x = low + (high - low) * random();
    return seed % 2 ? 0.1 * Math.round(10 * x) : x;
  };
  const outlines = [
    (x, y) => rectangle(x, y, x + number(0.1, 0.6), y + number(0.1, 0.6)),
    (x, y) => circle(x, y, number(0.1, 0.4)),
    (x, y) => {
      const [a, b, c, d] = [0, 1, 2, 3].map(() => number(0.1, 0.5));
      return polygon([x, y, x + a, y - number(0, 0.4), x + b, y + c, x - d, y + number(0, 0.4)]);
    },
  ];
  return Array.from({ length: count }, (_, k) => {
    const outline = outlines[Math.floor(3 * random())](number(0, 1), number(0, 1));
    const low = number(0, 0.4);
    return {
      ...(k === 0 ? rectangle(0, 0, 1, 1) : outline),
      ...(k > 0 && random() < 0.3 ? { hole: true } : { region: `region${k}` }),
      ...(random() < 0.5 && { boundary: `outline${k}` }),
      ...(extruded && { z: [low, low + number(0.1, 0.4)] }),
    };
  });
}

const fan = (k) =>
  [0, 1].flatMap((i) => [Math.cos, Math.sin].map((f) => f(((k + i) * Math.PI) / 12)));

/** Each with the most cells that it should need. */
export const HARD = {
  'a coaxial cable': [200, circle(0, 0, 1), circle(0, 0, 0.4, { hole: true })],
  'a roof with an aluminium profile': [
    2000,
    rectangle(0, 0, 500, 47.5, { region: 'insulation' }),
    rectangle(0, 41.5, 500, 47.5, { region: 'concrete' }),
    rectangle(0, 36.5, 15, 41.5, { region: 'wood' }),
    polygon([0, 0, 500, 0, 500, 1.5, 1.5, 1.5, 1.5, 35, 15, 35, 15, 36.5, 0, 36.5], {
      region: 'aluminium',
    }),
  ],
  'thin layers on a board': [
    2000,
    rectangle(0, 0, 100, 1.6, { region: 'board' }),
    rectangle(0, 0.8, 100, 0.835, { region: 'plane' }),
    rectangle(20, 1.6, 70, 1.635, { region: 'trace' }),
  ],
  'a thin oblique layer': [
    2000,
    rectangle(0, 0, 100, 60, { region: 'soil' }),
    polygon([10, 10, 90, 47, 90, 47.035, 10, 10.035], { region: 'liner' }),
  ],
  'a thin coat on a pipe': [
    3000,
    circle(0, 0, 50.035, { region: 'coat' }),
    circle(0, 0, 50, { region: 'steel' }),
    circle(0, 0, 40, { hole: true }),
  ],
  'a well in a wide aquifer': [
    600,
    rectangle(0, 0, 5000, 5000),
    circle(2000, 3000, 0.05, { hole: true, boundary: 'well' }),
  ],
  'tangent circles and sides': [
    3000,
    rectangle(0, 0, 4, 2, { region: 'matrix' }),
    circle(1, 1, 1, { region: 'fibre' }),
    circle(2.5, 1, 0.5, { hole: true }),
    circle(1.3, 1.4, 0.5, { region: 'core' }),
  ],
  'circles that nearly touch': [
    2000,
    rectangle(-3, -2, 3, 2),
    circle(-1, 0, 0.99999, { hole: true }),
    circle(1, 0.001, 1, { region: 'disc' }),
  ],
  'a wedge of a tenth of a degree': [
    600,
    rectangle(0, 0, 1, 1, { region: 'rock' }),
    polygon([0.1, 0.5, 1, 0.5, 1, 0.5016], { region: 'seam' }),
  ],
  'a fan of wedges': [
    3000,
    ...Array.from({ length: 24 }, (_, k) => polygon([0, 0, ...fan(k)], { region: `r${k % 2}` })),
    circle(0.5, 0.1, 0.03, { hole: true }),
  ],
  'a narrow slit': [1000, rectangle(0, 0, 1, 1), rectangle(0.3, 0.5, 2, 0.500001, { hole: true })],
  'a board with a thin pad and a hole': [
    6600,
    rectangle(0, 0, 100, 100, { z: [0, 1.6], region: 'board' }),
    rectangle(30, 0, 100, 100, { z: [1.6, 1.635], region: 'copper' }),
    circle(15, 20, 2, { z: [-1, 5], hole: true }),
  ],
};
