// The tables of R. Li and F. Yang's paper, figure for figure. A line holds the degree and the level,
// and then each error with its order.
import type { Norm } from './rows.ts';

/** A printed error, or its order, that cannot be right. */
export interface Misprint {
  /** The value that was most likely meant, where the table lets it be inferred. */
  readonly meant?: number;
  /** Where it is the order that is wrong: the one that the printed errors give. */
  readonly meantOrder?: number;
  readonly reason: string;
}

/** An error and its order, as the paper prints them. */
export interface Printed {
  readonly error: number;
  readonly order?: number;
  readonly misprint?: Misprint;
}

/** One of the paper's tables. */
export interface PrintedTable {
  readonly norms: readonly Norm[];
  readonly degrees: readonly number[];
  at(degree: number, level: number, norm: Norm): Printed;
}

const PRESSURE = ['pressureL2', 'pressureEnergy'] as const;
const FLUX = ['fluxL2', 'fluxEnergy'] as const;
const BOTH = [...PRESSURE, ...FLUX];

/** A misprint's key is its degree, level and norm. */
function table(
  norms: readonly Norm[],
  text: string,
  misprints: Readonly<Record<string, Misprint>> = {},
): PrintedTable {
  const rows = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ +/).map(Number));
  return {
    norms,
    degrees: [...new Set(rows.map(([degree]) => degree))],
    at(degree, level, norm) {
      const row = rows.find(([m, k]) => m === degree && k === level) ?? [];
      const [error, order] = row.slice(2 + 2 * norms.indexOf(norm));
      const misprint = misprints[`${degree} ${level} ${norm}`];
      return { error, ...(level > 1 && { order }), ...(misprint && { misprint }) };
    },
  };
}

const exponent = (meant: number): Misprint => ({ meant, reason: 'has the wrong exponent' });
const offOrder = (meant: number): Misprint => ({ meant, reason: 'contradicts its order' });
const strayOrder = (meantOrder: number): Misprint => ({
  meantOrder,
  reason: 'contradicts its errors',
});
const REPEATED: Misprint = { reason: "repeats Example 1's column, so the true value is unknown" };

export const EXAMPLE_1 = table(
  BOTH,
  `
  1 1  1.0602e-01    -  2.5550e-00    -  1.1553e-00    -  2.9109e+01    -
  1 2  3.0872e-02 1.80  1.2677e-00 1.01  3.3347e-01 1.80  1.5319e+01 0.93
  1 3  8.3590e-03 1.90  6.3053e-01 1.01  8.7712e-02 1.90  7.9176e+00 0.95
  1 4  2.1548e-03 1.96  3.1463e-01 1.00  2.2647e-02 1.96  4.0133e+00 0.98
  1 5  5.4473e-04 1.98  1.5723e-02 1.00  5.7033e-03 1.98  2.0137e+00 1.00
  2 1  5.5862e-02    -  9.3425e-01    -  9.1461e-01    -  8.0168e+00    -
  2 2  1.8898e-02 1.57  2.8628e-01 1.71  2.7402e-01 1.73  1.7807e+00 2.17
  2 3  4.9746e-03 1.93  7.3469e-02 1.93  7.1190e-02 1.95  4.1888e-01 2.08
  2 4  1.2538e-03 1.99  1.8776e-02 1.98  1.8016e-02 1.98  1.0111e-01 2.03
  2 5  3.1393e-04 2.00  4.7137e-03 1.99  4.5126e-03 2.00  2.4633e-02 2.02
  3 1  5.2485e-03    -  1.6872e-01    -  1.2492e-01    -  3.7196e+00    -
  3 2  3.9516e-04 3.73  1.9952e-02 3.07  9.2700e-03 3.75  4.6565e-01 2.95
  3 3  2.1869e-05 4.17  2.0437e-03 3.28  5.9833e-04 3.95  6.0447e-02 2.97
  3 4  1.1300e-06 4.27  2.2652e-04 3.17  3.8808e-05 3.95  7.7175e-03 2.97
  3 5  6.0716e-08 4.07  2.7352e-05 3.05  2.4584e-06 3.98  9.7343e-04 2.99`,
  { '1 5 pressureEnergy': exponent(1.5723e-1) },
);

/** With the pressure of degree m − 1. The flux's columns are those of the first table. */
export const EXAMPLE_1_LOWER = table(
  PRESSURE,
  `
  2 1  6.8296e-02    -  2.4561e-00    -
  2 2  1.7533e-02 1.96  1.2484e-00 0.97
  2 3  4.4126e-03 1.99  6.2683e-01 0.99
  2 4  1.1050e-03 2.00  3.3137e-01 1.00
  2 5  2.7636e-04 2.00  1.5691e-01 1.00
  3 1  4.9662e-03    -  3.8263e-01    -
  3 2  6.3248e-04 2.97  9.7317e-02 1.97
  3 3  7.9437e-05 2.99  2.4434e-02 1.99
  3 4  9.9415e-06 3.00  6.1151e-03 2.00
  3 5  1.2430e-06 3.00  1.5291e-03 2.00`,
  { '2 4 pressureEnergy': offOrder(3.14e-1) },
);

export const EXAMPLE_2 = table(
  FLUX,
  `
  1 1  1.0485e-00    -  2.6456e+01    -
  1 2  2.7316e-01 1.94  1.3244e+01 0.99
  1 3  6.5948e-02 2.05  6.5998e-00 1.00
  1 4  1.6203e-02 2.03  3.2658e-00 1.01
  2 1  4.4773e-01    -  6.1493e-00    -
  2 2  1.2630e-01 1.83  1.3713e-00 2.16
  2 3  3.0209e-02 2.06  3.3353e-01 2.03
  2 4  7.4860e-03 2.01  8.2873e-02 2.01
  3 1  1.6412e-01    -  4.5508e-00    -
  3 2  1.0449e-02 3.97  6.2226e-01 2.88
  3 3  6.3315e-04 4.05  8.1210e-02 2.95
  3 4  3.8188e-05 4.03  1.0205e-02 2.99`,
);

export const EXAMPLE_3 = table(
  BOTH,
  `
  1 1  4.3807e-02    -  4.9822e-01    -  1.1553e-00    -  1.0256e+01    -
  1 2  1.6473e-02 1.41  4.0917e-01 1.03  3.3347e-01 1.80  5.3347e+00 0.95
  1 3  3.5661e-03 2.21  1.9515e-01 1.07  8.7712e-02 1.90  2.6486e+00 1.01
  1 4  8.6682e-04 2.03  9.5962e-02 1.02  2.2647e-02 1.96  1.3231e+00 1.00
  1 5  2.1263e-04 2.03  4.7761e-02 1.00  5.7033e-03 1.98  6.6057e-01 1.00
  2 1  1.5200e-02    -  2.9032e-01    -  2.4411e-01    -  5.6918e+00    -
  2 2  5.3703e-03 1.51  9.0132e-02 1.68  8.9263e-02 1.45  1.3870e+00 2.03
  2 3  1.4510e-03 1.89  2.5011e-02 1.85  2.5413e-02 1.82  3.1295e-01 2.10
  2 4  3.6778e-04 1.98  6.5013e-02 2.00  6.7113e-03 1.92  7.1999e-02 2.11
  2 5  9.1211e-05 2.01  1.6380e-03 1.98  1.6989e-03 1.99  1.7550e-02 2.03
  3 1  1.0333e-02    -  8.0091e-02    -  2.0391e-01    -  5.8500e+00    -
  3 2  1.1023e-03 3.23  1.2076e-02 2.72  1.7701e-02 3.52  9.7265e-01 2.59
  3 3  6.7612e-05 4.03  1.2368e-03 3.28  1.1398e-03 3.96  1.3999e-01 2.80
  3 4  4.2528e-06 4.00  1.2956e-04 3.26  7.4761e-05 3.93  1.8073e-02 2.96
  3 5  2.2322e-07 4.12  1.4319e-05 3.17  4.7259e-06 3.98  2.2425e-03 3.01`,
  {
    ...Object.fromEntries([1, 2, 3, 4, 5].map((level) => [`1 ${level} fluxL2`, REPEATED])),
    '1 1 pressureEnergy': offOrder(8.4e-1),
    '2 4 pressureEnergy': exponent(6.5013e-3),
  },
);

export const EXAMPLE_4 = table(
  BOTH,
  `
  1 1  4.5059e-03    -  1.5490e-01    -  3.9382e-02    -  4.2524e-02    -
  1 2  1.3528e-03 1.73  7.7746e-02 0.99  1.8681e-02 1.07  2.5539e-02 0.73
  1 3  4.0795e-04 1.73  3.8900e-02 1.00  9.3165e-03 1.00  1.5859e-02 0.68
  1 4  1.3376e-04 1.61  1.9563e-02 1.00  4.5537e-03 1.03  9.9689e-03 0.67
  1 5  5.2105e-05 1.36  9.7263e-03 1.00  2.2927e-03 1.00  6.2815e-03 0.67
  2 1  2.2627e-03    -  9.3186e-03    -  3.4672e-02    -  5.1619e-02    -
  2 2  6.8183e-04 1.73  2.6548e-03 1.81  1.6061e-02 1.11  2.9373e-02 0.81
  2 3  2.3956e-04 1.51  9.2329e-04 1.52  8.0869e-03 0.99  1.8481e-02 0.67
  2 4  1.0011e-04 1.99  3.7505e-04 1.29  4.0509e-03 1.26  1.1383e-02 0.68
  2 5  4.5381e-05 1.13  1.7137e-04 1.12  2.0293e-03 1.00  7.0855e-03 0.68
  3 1  2.5557e-03    -  1.1823e-02    -  4.1292e-02    -  5.7175e-02    -
  3 2  8.6799e-04 1.55  4.1778e-03 1.50  1.9767e-02 1.06  3.0635e-02 0.90
  3 3  3.3653e-04 1.36  1.4712e-03 1.50  9.6459e-03 1.03  1.0801e-02 0.76
  3 4  1.5550e-04 1.13  5.9787e-04 1.29  4.9361e-05 0.98  1.1136e-02 0.68
  3 5  7.5031e-05 1.06  2.8188e-04 1.08  2.5011e-05 0.99  6.9361e-03 0.68`,
  {
    '2 4 pressureL2': strayOrder(1.26),
    '2 4 fluxL2': strayOrder(1),
    '3 3 fluxEnergy': offOrder(1.8e-2),
    '3 4 fluxL2': exponent(4.9361e-3),
    '3 5 fluxL2': exponent(2.5011e-3),
  },
);

export const EXAMPLE_5 = table(
  BOTH,
  `
  1 1  2.0159e-01    -  2.6227e-00    -  1.4772e-00    -  2.0737e+01    -
  1 2  6.7739e-02 1.76  1.4117e-00 0.89  4.3453e-01 1.80  1.0927e+01 0.93
  1 3  1.8200e-02 1.90  7.3125e-01 0.95  1.1641e-02 1.90  5.4683e+00 0.99
  1 4  4.6456e-03 1.96  3.6691e-01 1.00  2.9923e-02 1.96  2.7331e+00 1.00
  2 1  2.8293e-02    -  7.6111e-01    -  3.6002e-01    -  7.0288e+00    -
  2 2  9.1341e-02 1.63  2.2963e-01 1.73  1.0421e-01 1.79  1.7895e+00 1.97
  2 3  2.5926e-03 1.82  6.1281e-02 1.91  2.8129e-02 1.89  4.6372e-01 1.95
  2 4  6.8012e-04 1.93  1.5021e-02 2.01  7.2823e-03 1.95  1.1599e-01 2.00
  3 1  7.2877e-03    -  1.8326e-01    -  1.7658e-01    -  3.0434e+00    -
  3 2  7.3997e-04 3.30  2.1873e-02 3.06  1.3510e-02 3.71  3.9250e-01 2.96
  3 3  5.6061e-05 3.73  2.7168e-03 3.28  9.2336e-04 3.87  5.1203e-02 3.01
  3 4  3.6203e-06 3.96  3.3962e-04 3.17  5.9170e-05 3.96  6.4123e-03 3.00`,
  { '1 3 fluxL2': exponent(1.1641e-1), '2 2 pressureL2': exponent(9.1341e-3) },
);
