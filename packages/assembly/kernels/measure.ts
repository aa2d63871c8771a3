import { Batch, Reduction, Row, ROW } from './batch';
import { place } from './points';
import { tabulate } from './residuals';

/**
 * Adds each row's squared residuals, or its integral, to the row's output. If the term has an
 * unknown, its one row's B goes to `forms`: `sides` × `size` numbers for each site of the batch.
 */
export function measure(batchAt: usize, forms: usize): void {
  const batch = changetype<Batch>(batchAt);
  const coefficients = batch.sides * batch.size;
  place(batchAt);
  for (let site = 0; site < batch.siteCount; site++) {
    const line = tabulate(batch, site);
    const points =
      load<i32>(batch.pointStart + 4 * site, 4) - load<i32>(batch.pointStart + 4 * site);
    for (let r = 0; r < batch.rowCount; r++) {
      const row = changetype<Row>(batch.rows + ROW * r);
      const residuals = batch.table + row.start;
      let sum = load<f64>(residuals);
      if (row.reduction != Reduction.Integral) sum *= sum;
      if (row.reduction == Reduction.Pointwise) {
        for (let p = 1; p < points; p++) {
          sum += load<f64>(residuals + 8 * p) * load<f64>(residuals + 8 * p);
        }
      }
      store<f64>(row.out + 8 * site, load<f64>(row.out + 8 * site) + sum);
    }
    for (let i = 0; i < coefficients; i++) {
      store<f64>(forms + 8 * (site * coefficients + i), load<f64>(batch.table + line * (1 + i)));
    }
  }
}
