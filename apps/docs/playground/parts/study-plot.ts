import type { Norm, StudyRow } from '@seqls/poisson/studies';
import { type FormatOptions, plotSvg, type Series } from '@seqls/view';

/** The errors of a study against the mesh size, as the address of an image. */
export function studyImage(
  rows: readonly StudyRow[],
  { dim, estimated }: { dim: number; estimated: boolean },
  format: FormatOptions,
): string | undefined {
  const degrees = [...new Set(rows.map(({ degree }) => degree))];
  const seriesOf = (degree: number, norm: Norm, name: string): Series => ({
    name: `${name}, degree ${degree}`,
    group: degree,
    dashed: norm === 'pressureL2',
    points: rows
      .filter((row) => row.degree === degree)
      .map(({ cells, errors }) => [cells ** (-1 / dim), errors[norm] ?? 0] as const)
      .filter(([, error]) => error > 0),
  });
  const series = degrees
    .flatMap((m) => [seriesOf(m, 'fluxL2', 'flux'), seriesOf(m, 'pressureL2', 'pressure')])
    .filter(({ points }) => points.length > 0);
  if (series.length === 0) return undefined;

  // Each triangle has the whole order nearest to a measured one.
  const orders = degrees.map(
    (m) => rows.findLast(({ degree }) => degree === m)?.orders.fluxL2 ?? 0,
  );
  const isNearlyWhole = (order: number) => order > 0.5 && Math.abs(order - Math.round(order)) < 0.3;
  const plot = {
    x: { label: `mesh size, 1/${dim === 2 ? '√' : '∛'}cells` },
    y: { label: estimated ? 'estimated L² error' : 'L² error' },
    series,
    slopes: [...new Set(orders.filter(isNearlyWhole).map(Math.round))],
  };
  return `data:image/svg+xml,${encodeURIComponent(plotSvg(plot, format))}`;
}
