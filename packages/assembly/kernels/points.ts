import { Batch } from './batch';

/** Where a batch's quadrature points come from and go to. */
@unmanaged
class Placement {
  /** The corners of a simplex, or 0 to sample faces at their vertices. */
  corners: i32;
  ruleSize: i32;
  barycentric: usize;
  shares: usize;
  /** For each site of the mesh, the corners of its simplices, or its vertices. */
  offsets: usize;
  indices: usize;
  points: usize;
  measures: usize;
  /** 0 on cells, and the centroids also where they are not needed. */
  faceNormals: usize;
  faceCentroids: usize;
  /** Columns: each point's site, its cell on each side, and on faces its normal. */
  pointSites: usize;
  firstCells: usize;
  secondCells: usize;
  normalX: usize;
  normalY: usize;
  normalZ: usize;
}

/** Vertices are drawn this share of the way into their face, where data has that face's value. */
const INSET: f64 = 1e-8;

/** Fills the batch's weights and coordinates, unless that has been done. */
export function place(batchAt: usize): void {
  const batch = changetype<Batch>(batchAt);
  const plan = changetype<Placement>(batch.placement);
  if (!batch.placement) return;
  batch.placement = 0;
  for (let k = 0; k < batch.siteCount; k++) {
    const site = load<i32>(batch.sites + 4 * k);
    const first = load<i32>(batch.pointStart + 4 * k);
    const end = load<i32>(batch.pointStart + 4 * k, 4);
    const cells = batch.cells + 4 * k * batch.sides;
    for (let p = first; p < end; p++) {
      store<i32>(plan.pointSites + 4 * p, site);
      store<i32>(plan.secondCells + 4 * p, load<i32>(cells + 4 * (batch.sides - 1)));
      store<i32>(plan.firstCells + 4 * p, load<i32>(cells));
    }
    if (plan.faceNormals) {
      const normal = plan.faceNormals + 8 * batch.dim * site;
      setNormals(plan, first, end, load<f64>(normal), load<f64>(normal, 8), load<f64>(normal, 16));
    }
    if (plan.corners) onSimplices(batch, plan, site, first, end);
    else atVertices(batch, plan, site, first, end);
  }
}

function onSimplices(batch: Batch, plan: Placement, site: i32, first: i32, end: i32): void {
  const corners = plan.corners;
  const size = plan.ruleSize;
  const step = 8 * batch.dim;
  let simplex = plan.indices + 4 * load<i32>(plan.offsets + 4 * site);
  for (let p = first; p < end; p += size, simplex += 4 * corners) {
    // Edges beyond the simplex's own are zero, and so is z in 2D.
    const a = plan.points + step * load<i32>(simplex);
    const b = plan.points + step * load<i32>(simplex, 4);
    const c = corners > 2 ? plan.points + step * load<i32>(simplex, 8) : a;
    const d = corners > 3 ? plan.points + step * load<i32>(simplex, 12) : a;
    const origin = v128.load(a);
    const u = f64x2.sub(v128.load(b), origin);
    const v = f64x2.sub(v128.load(c), origin);
    const w = f64x2.sub(v128.load(d), origin);
    const height = load<f64>(a, 16);
    const uz = step == 24 ? load<f64>(b, 16) - height : 0;
    const vz = step == 24 ? load<f64>(c, 16) - height : 0;
    const wz = step == 24 ? load<f64>(d, 16) - height : 0;

    let measure = load<f64>(plan.measures + 8 * site);
    if (end - first > size) {
      const nx = f64x2.extract_lane(u, 1) * vz - uz * f64x2.extract_lane(v, 1);
      const ny = uz * f64x2.extract_lane(v, 0) - f64x2.extract_lane(u, 0) * vz;
      const nz = Lanes.sum(f64x2.mul(f64x2.mul(u, v128.shuffle<f64>(v, v, 1, 0)), f64x2(1, -1)));
      const length = sqrt(nx * nx + ny * ny + nz * nz);
      measure =
        corners == 4 ? abs(Lanes.sum(f64x2.mul(f64x2(nx, ny), w)) + nz * wz) / 6 : length / 2;
      if (plan.faceNormals) setNormals(plan, p, p + size, nx / length, ny / length, nz / length);
    }

    for (let q = 0, node = plan.barycentric; q < size; q++, node += 8 * corners) {
      const s = load<f64>(node, 8);
      const t = corners > 2 ? load<f64>(node, 16) : 0;
      const r = corners > 3 ? load<f64>(node, 24) : 0;
      let offset = f64x2.mul(u, f64x2.splat(s));
      offset = Lanes.madd(w, f64x2.splat(r), Lanes.madd(v, f64x2.splat(t), offset));
      const at = 8 * (p + q);
      setPoint(batch, at, f64x2.add(origin, offset), height + (uz * s + vz * t + wz * r));
      store<f64>(batch.weights + at, measure * load<f64>(plan.shares + 8 * q));
    }
  }
}

function atVertices(batch: Batch, plan: Placement, face: i32, first: i32, end: i32): void {
  const centre = plan.faceCentroids + 8 * batch.dim * face;
  let vertex = plan.indices + 4 * load<i32>(plan.offsets + 4 * face);
  for (let p = first; p < end; p++, vertex += 4) {
    const corner = plan.points + 8 * batch.dim * load<i32>(vertex);
    const inward = f64x2.sub(v128.load(centre), v128.load(corner));
    const z = load<f64>(corner, 16) + INSET * (load<f64>(centre, 16) - load<f64>(corner, 16));
    setPoint(batch, 8 * p, Lanes.madd(inward, f64x2.splat(INSET), v128.load(corner)), z);
    store<f64>(batch.weights + 8 * p, load<f64>(plan.measures + 8 * face) / (end - first));
  }
}

// In 2D the z columns are the y columns, so z is written first and then overwritten.

function setPoint(batch: Batch, at: usize, xy: v128, z: f64): void {
  store<f64>(batch.z + at, z);
  v128.store64_lane(batch.x + at, xy, 0);
  v128.store64_lane(batch.y + at, xy, 1);
}

function setNormals(plan: Placement, first: i32, end: i32, x: f64, y: f64, z: f64): void {
  for (let p = first; p < end; p++) {
    store<f64>(plan.normalZ + 8 * p, z);
    store<f64>(plan.normalX + 8 * p, x);
    store<f64>(plan.normalY + 8 * p, y);
  }
}
