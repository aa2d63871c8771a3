import type { Mesh } from '@seqls/mesh';
import type { Problem, Report, Solution } from '@seqls/poisson';
import { labelsOf, ProblemError, type ProblemLabels, setupOf } from '@seqls/problem';
import type { PictureKeys, ProblemFile } from '@seqls/problem/file';
import { type Plot, profileOf, type Scene } from '@seqls/view';

/** All that the page shows of a solution. */
export interface Solved {
  readonly report: Report;
  readonly mesh: Mesh;
  readonly scene: Scene & { readonly labels: ProblemLabels };
  readonly picture?: PictureKeys;
  readonly plots: readonly Plot[];
}

/** About how many pieces the cells are cut into for drawing, which the page's own thread does. */
const PIECES = 40_000;

function subdivisionsFor({ mesh, report }: Solution): number {
  const { dim, cellVertices, cellCount, simplicial } = mesh;
  const pieces = simplicial ? cellCount : cellVertices.indices.length * (dim - 1);
  return Math.max(
    1,
    Math.min(4, report.degree.flux + 1, Math.floor((PIECES / pieces) ** (1 / dim))),
  );
}

export function resultsOf(solution: Solution, problem: Problem, file: ProblemFile): Solved {
  const { mesh, report } = solution;
  const { picture } = file;
  const labels = labelsOf(problem, mesh.dim);
  const lines = (file.lines ?? []).map((line, i) => {
    if (line.from.length !== mesh.dim || line.to.length !== mesh.dim) {
      const message = `each end needs ${mesh.dim} coordinates.`;
      throw new ProblemError([{ key: `lines[${i}]`, message }]);
    }
    return { ...line, name: line.out.replace(/^.*[/\\]|\.\w+$/g, '') };
  });
  const fineness = { subdivisions: subdivisionsFor(solution) };
  const outline = solution.outline(fineness);
  const scene = {
    mesh: outline.mesh,
    fields: solution.sample(fineness),
    title: picture?.title,
    setup: setupOf(mesh, problem, outline),
    labels,
    lines,
  };
  const fallback = report.degree.pressure === undefined ? 'flux' : 'pressure';
  const plots = lines.map((line) =>
    profileOf(solution, line, { field: line.field ?? fallback, labels }),
  );
  return { report, mesh, scene, picture, plots };
}
