/* Reads a matrix and a load from a file. Then, for each line of input, it orders, factorises and solves with CHOLMOD's
   defaults, and prints the processor time in ms, the operations, the factor's entries, the work b·x and the BLAS kernel. */
#include <cholmod.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

char *openblas_get_corename(void);

static void take(void *to, size_t size, size_t count, FILE *file) {
  if (file && fread(to, size, count, file) == count) return;
  fputs("The matrix cannot be read.\n", stderr);
  exit(1);
}

int main(int argc, char **argv) {
  cholmod_common common;
  cholmod_start(&common);
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  int sizes[2];
  take(sizes, sizeof(int), 2, file);
  int n = sizes[0], entries = sizes[1];
  cholmod_sparse *k = cholmod_allocate_sparse(n, n, entries, 1, 1, -1, CHOLMOD_REAL, &common);
  cholmod_dense *b = cholmod_zeros(n, 1, CHOLMOD_REAL, &common);
  take(k->p, sizeof(int), n + 1, file);
  take(k->i, sizeof(int), entries, file);
  take(k->x, sizeof(double), entries, file);
  take(b->x, sizeof(double), n, file);

  while (getchar() != EOF) {
    clock_t start = clock();
    cholmod_factor *factor = cholmod_analyze(k, &common);
    cholmod_factorize(k, factor, &common);
    if (common.status != CHOLMOD_OK) return 1;
    cholmod_dense *x = cholmod_solve(CHOLMOD_A, factor, b, &common);
    double ms = 1000.0 * (clock() - start) / CLOCKS_PER_SEC, work = 0;
    for (int i = 0; i < n; i++) work += ((double *)b->x)[i] * ((double *)x->x)[i];
    printf("%.3f %.0f %.0f %.17g %s\n", ms, common.fl, common.lnz, work, openblas_get_corename());
    fflush(stdout);
    cholmod_free_dense(&x, &common);
    cholmod_free_factor(&factor, &common);
  }
  return 0;
}
