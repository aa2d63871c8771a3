/** The corners of the sides S1, S2, … of a plane or solid element, by its dimension and corners. */
// prettier-ignore
export const ABAQUS_SIDES: Record<number, Record<number, number[][] | undefined> | undefined> = {
  2: {
    3: [[0, 1], [1, 2], [2, 0]],
    4: [[0, 1], [1, 2], [2, 3], [3, 0]],
  },
  3: {
    4: [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]],
    5: [[0, 1, 2, 3], [0, 4, 1], [1, 4, 2], [2, 4, 3], [3, 4, 0]],
    6: [[0, 1, 2], [3, 5, 4], [0, 3, 4, 1], [1, 4, 5, 2], [2, 5, 3, 0]],
    8: [[0, 1, 2, 3], [4, 7, 6, 5], [0, 4, 5, 1], [1, 5, 6, 2], [2, 6, 7, 3], [3, 7, 4, 0]],
  },
};
