/* flint_rank FILE RUNS: prints the rank and the seconds of each run. Modulus 0 means the integers. */
#include <stdio.h>
#include <stdlib.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

#include "clock.h"

int main(int argc, char **argv) {
  FILE *in = argc == 3 ? fopen(argv[1], "r") : NULL;
  long side, p, entry;
  if (!in || fscanf(in, "%ld %ld", &side, &p) != 2) return 2;
  fmpz_mat_t integers;
  fmpz_mat_init(integers, side, side);
  for (long k = 0; k < side * side; k++) {
    if (fscanf(in, "%ld", &entry) != 1) return 2;
    fmpz_set_si(fmpz_mat_entry(integers, k / side, k % side), entry);
  }
  nmod_mat_t residues;
  nmod_mat_init(residues, side, side, p ? p : 2);
  fmpz_mat_get_nmod_mat(residues, integers);
  for (int run = atoi(argv[2]); run > 0; run--) {
    double start = now();
    long rank = p ? nmod_mat_rank(residues) : fmpz_mat_rank(integers);
    printf("%ld %f\n", rank, now() - start);
  }
  return 0;
}
