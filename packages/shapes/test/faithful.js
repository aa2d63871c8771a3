// What holds for the mesh of any drawing, checked without the mesher's own geometry.
import assert from 'node:assert/strict';
import { checkMesh, locator } from '@seqls/mesh';
import { seeded } from './drawings.js';

export const listAt = ({ offsets, indices }, i) => [
  ...indices.subarray(offsets[i], offsets[i + 1]),
];
const pointAt = ({ dim, vertices }, v) => [...vertices.subarray(dim * v, dim * v + dim)];
export const cellPoints = (mesh, c) => listAt(mesh.cellVertices, c).map((v) => pointAt(mesh, v));
export const facePoints = (mesh, f) => listAt(mesh.faceVertices, f).map((v) => pointAt(mesh, v));
export const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);

function angle(at, p, q) {
  const [ux, uy, vx, vy] = [p[0] - at[0], p[1] - at[1], q[0] - at[0], q[1] - at[1]];
  return Math.atan2(Math.abs(ux * vy - uy * vx), ux * vx + uy * vy);
}

/** In degrees, of a triangle or of a prism's base. */
export function anglesOf(mesh, cell) {
  const [a, b, c] = cellPoints(mesh, cell);
  return [angle(a, b, c), angle(b, c, a), angle(c, a, b)].map((x) => (180 * x) / Math.PI);
}

/** Whether a shape holds a point. A polygon does if it winds about it. */
function holds({ rectangle, circle, polygon, z }, p) {
  if (z && !(z[0] < p[2] && p[2] < z[1])) return false;
  if (circle) return apart(circle.center, p) < circle.radius;
  if (rectangle) return [0, 1].every((i) => rectangle[0][i] < p[i] === p[i] < rectangle[1][i]);
  const turns = polygon.map((b, k) => {
    const [u, v] = [polygon.at(k - 1), b].map(([x, y]) => [x - p[0], y - p[1]]);
    return Math.atan2(u[0] * v[1] - u[1] * v[0], u[0] * v[0] + u[1] * v[1]);
  });
  return Math.abs(turns.reduce((sum, x) => sum + x)) > Math.PI;
}

function paintAt(shapes, p) {
  const shape = shapes.findLast((s) => holds(s, p));
  return !shape || shape.hole ? 'void' : (shape.region ?? 'plain');
}

/** Whether a point is between a chord and its arc. */
function isBesideArc({ mesh, circles }, p) {
  return circles.some(({ center, radius, faces }) => {
    const depth = radius - apart(center, p);
    if (depth < 0 || depth > 0.11 * radius) return false;
    return faces.some((face) => {
      const middle = mesh.faceCentroids.subarray(mesh.dim * face);
      const along = [0, 1].map((i) => (p[i] - middle[i]) * (middle[i] - center[i]));
      return along[0] + along[1] > 0;
    });
  });
}

/** Random points, and the centroids, are in cells of the region that was painted there last. */
function checkPaint(shapes, result, samples, blur) {
  const { mesh } = result;
  const { dim, vertices, cellCount, cellCentroids } = mesh;
  const painted = new Array(cellCount).fill('plain');
  for (const { name, members } of mesh.regions) for (const cell of members) painted[cell] = name;
  const axes = [0, 1, 2].slice(0, dim).map((i) => vertices.filter((_, k) => k % dim === i).sort());
  const random = seeded(1);
  const { locate } = locator(mesh);
  for (let k = 0; k < samples; k++) {
    const p = axes.map((x) => x[0] + (1.2 * random() - 0.1) * (x.at(-1) - x[0]));
    const [found, drawn] = [painted[locate(p)] ?? 'void', paintAt(shapes, p)];
    assert(found === drawn || isBesideArc(result, p), `${p} is ${found}, not ${drawn}`);
  }
  const isSliver = (cell) =>
    listAt(mesh.cellFaces, cell).some((f) => mesh.cellMeasures[cell] < blur * mesh.faceMeasures[f]);
  // The cells in a cusp are straight, and thinner than the gap between chord and arc.
  const wrong = painted.flatMap((name, cell) => {
    const p = [...cellCentroids.subarray(dim * cell, dim * cell + dim)];
    const isOnCircle = ({ circle: c }) => c && Math.abs(apart(c.center, p) / c.radius - 1) < 1.3e-4;
    return name === paintAt(shapes, p) || shapes.some(isOnCircle) || isSliver(cell) ? [] : [p];
  });
  assert.deepEqual(wrong, []);
}

/** The faces' vertices are on the circle, and each arc leaves its ends well inside its cell. */
function checkCircles({ mesh, circles }, blur) {
  for (const { center, radius, faces } of circles) {
    const noise = blur + 1e-13 * (radius + Math.hypot(...center));
    for (const face of faces) {
      const ends = facePoints(mesh, face);
      for (const p of ends) assert(Math.abs(apart(p, center) - radius) <= noise, `${p} is off`);
      const [a, b] = [ends[0], ends.find((p) => apart(p, ends[0]) > 0)];
      for (const cell of mesh.faceCells.subarray(2 * face, 2 * face + 2)) {
        if (cell < 0) continue;
        const c = cellPoints(mesh, cell).find((p) => apart(p, a) > 0 && apart(p, b) > 0);
        const side = (p) => (b[0] - a[0]) * (p[1] - a[1]) > (b[1] - a[1]) * (p[0] - a[0]);
        if (side(c) === side(center)) continue;
        const bulge = angle(center, a, b) / 2;
        assert(bulge <= 0.501 * Math.min(angle(a, b, c), angle(b, a, c)), `${c} may fold`);
      }
    }
  }
}

/** `blur` is how far outlines may have moved to meet. */
export function checkFaithful(shapes, result, { samples = 150, blur = 0 } = {}) {
  const { mesh } = result;
  checkMesh(mesh);
  checkPaint(shapes, result, samples, blur);
  checkCircles(result, blur);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const angles = anglesOf(mesh, cell);
    const widest = Math.min(...angles) < 20.4 ? 120.01 : 139.01;
    assert(Math.max(...angles) <= widest, `cell ${cell} is too obtuse`);
  }
}
