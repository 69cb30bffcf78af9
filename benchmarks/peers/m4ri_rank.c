/* m4ri_rank FILE RUNS: prints the rank and the seconds of each run. */
#include <stdio.h>
#include <stdlib.h>

#include <m4ri/m4ri.h>

#include "clock.h"

int main(int argc, char **argv) {
  FILE *in = argc == 3 ? fopen(argv[1], "r") : NULL;
  int side;
  if (!in || fscanf(in, "%d 2\n", &side) != 1) return 2;
  mzd_t *matrix = mzd_init(side, side);
  for (int i = 0; i < side; i++, getc(in))
    for (int j = 0; j < side; j++) mzd_write_bit(matrix, i, j, getc(in) == '1');
  for (int run = atoi(argv[2]); run > 0; run--) {
    mzd_t *copy = mzd_copy(NULL, matrix);
    double start = now();
    int rank = mzd_echelonize(copy, 0);
    printf("%d %f\n", rank, now() - start);
    mzd_free(copy);
  }
  return 0;
}
