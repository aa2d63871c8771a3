// Orders, factorises and solves a grid Laplacian with CHOLMOD's defaults. cholmod.js builds it.
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + 1e-9 * t.tv_nsec;
}

// The lower triangle of the matrix in grid.js.
static cholmod_sparse *laplacian(int side, int dim, cholmod_common *common) {
  int n = 1;
  for (int d = 0; d < dim; d++) n *= side;
  cholmod_sparse *a = cholmod_allocate_sparse(n, n, (size_t)n * (dim + 1), 1, 1, -1, CHOLMOD_REAL, common);
  int *start = a->p, *rows = a->i, count = 0;
  double *values = a->x;
  for (int j = 0; j < n; j++) {
    start[j] = count;
    rows[count] = j;
    values[count++] = 2 * dim;
    for (int stride = 1; stride < n; stride *= side) {
      if (j / stride % side == side - 1) continue;
      rows[count] = j + stride;
      values[count++] = -1;
    }
  }
  start[n] = count;
  return a;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  cholmod_common common;
  cholmod_start(&common);
  cholmod_sparse *a = laplacian(atoi(argv[1]), atoi(argv[2]), &common);
  cholmod_dense *b = cholmod_ones(a->nrow, 1, CHOLMOD_REAL, &common);

  double begin = now();
  cholmod_factor *factor = cholmod_analyze(a, &common);
  cholmod_factorize(a, factor, &common);
  double factorised = now();
  if (common.status != CHOLMOD_OK) return 1;
  cholmod_dense *x = cholmod_solve(CHOLMOD_A, factor, b, &common);
  double solved = now();

  double size = cholmod_norm_dense(b, 2, &common), one[] = {1, 0}, minusOne[] = {-1, 0};
  cholmod_sdmult(a, 0, minusOne, one, x, b, &common);
  printf("{\"solver\":\"CHOLMOD\",\"unknowns\":%zu,\"seconds\":%.4f,\"residual\":%.3e,"
         "\"stages\":{\"factorise\":%.4f,\"solve\":%.4f},\"nonzeros\":%.0f,\"flops\":%.0f}\n",
         a->nrow, solved - begin, cholmod_norm_dense(b, 2, &common) / size,
         factorised - begin, solved - factorised, common.lnz, common.fl);
  return 0;
}
