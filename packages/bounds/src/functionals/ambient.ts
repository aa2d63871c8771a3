import { type Data, faceIntegrals } from '@seqls/elements';
import { faceTotal } from '@seqls/mesh/parts';
import { distanceFromPolynomials } from '@seqls/problem';
import { onFaces } from '../enclosures/loads.ts';
import { provenOf } from '../enclosures/widen.ts';
import type { Gap } from '../gap.ts';
import type { Integral } from './trial.ts';

/**
 * On a Robin face the correction counts z from its ambient value a, and a functional takes all of z. This is
 * the difference, ∫α(excess − drop)a. The rule may miss some of α and of the pair's own ambient value.
 */
export function againstAmbient(
  { flux, pressure, robin, missed }: Gap,
  { ambient }: Data,
): Integral {
  const { elements } = flux;
  const { mesh, equation, robinFaces, transfers, faceRule, faceRuleDegree } = elements;
  const { excess, drop, byMean } = robin;
  const enclosed = provenOf(pressure);
  const [ofTransfer, ofAmbient] = [enclosed.transfer, enclosed.ambient].map((all) =>
    onFaces(equation.robin.faces, all),
  );
  const [products, squares, falls] = [
    (i: number) => transfers[i] * (excess[i] - drop[i]) * ambient[i],
    (i: number) => ambient[i] ** 2,
    (i: number, k: number) => (excess[i] - (byMean[k] ? drop[i] : 0)) ** 2,
  ].map((of) => faceIntegrals(elements, robinFaces, of));

  function doubtOn(face: number, k: number): number {
    if (squares[k] === 0) return 0;
    const [transfer, own] = [ofTransfer.get(face), ofAmbient.get(face)];
    const measure = mesh.faceMeasures[face];
    const each = faceRule.weights.length;
    const most = transfer?.high ?? Math.max(...transfers.subarray(each * k, each * (k + 1)));
    const unseen = own ? distanceFromPolynomials(own, pressure.degree) : 0;
    const spare = faceRuleDegree - pressure.degree - elements.degree;
    const departure = transfer ? 2 * distanceFromPolynomials(transfer, spare) : 0;
    const error = most * missed.ambient[k] + departure * (Math.sqrt(falls[k] / measure) + unseen);
    return error * Math.sqrt(squares[k] * measure);
  }
  return {
    value: faceTotal(mesh, robinFaces, (_, k) => products[k]),
    doubt: faceTotal(mesh, robinFaces, doubtOn),
  };
}
