import { Batch, Reduction, Row, ROW } from './batch';
import { sumData } from './known';
import { place } from './points';
import { tabulate } from './residuals';

/**
 * Adds each row's squared residuals, or its integral, to the row's output. If the term has an
 * unknown, its one row's B goes to `forms`: `sides` × `size` numbers for each site of the batch.
 */
export function measure(batchAt: usize, forms: usize): void {
  const batch = changetype<Batch>(batchAt);
  place(batchAt);
  sumData(batch);
  for (let r = 0; r < batch.rowCount; r++) {
    const row = changetype<Row>(batch.rows + ROW * r);
    if (row.data) reduce(batch, row);
  }
  const coefficients = batch.sides * batch.size;
  for (let site = 0; coefficients > 0 && site < batch.siteCount; site++) {
    const line = tabulate(batch, site);
    for (let i = 0; i < coefficients; i++) {
      store<f64>(forms + 8 * (site * coefficients + i), load<f64>(batch.table + line * (1 + i)));
    }
  }
}

function reduce(batch: Batch, row: Row): void {
  const weights = batch.weights;
  const data = row.data;
  const pointwise = row.reduction == Reduction.Pointwise;
  let p: usize = 0;
  for (let site = 0; site < batch.siteCount; site++) {
    let sum: f64 = 0;
    let size: f64 = 0;
    for (const end: usize = 8 * load<i32>(batch.pointStart + 4 * site, 4); p < end; p += 8) {
      const weight = load<f64>(weights + p);
      const residual = load<f64>(data + p);
      sum += pointwise ? weight * residual * residual : weight * residual;
      size += weight;
    }
    if (row.reduction == Reduction.Mean) sum *= sum / size;
    const out = row.out + 8 * site;
    store<f64>(out, load<f64>(out) + load<f64>(row.weights + 8 * site) * sum);
  }
}
