#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  long size = atol(argv[1]);
  long best = 0, best_start = 0;
  for (long start = 1; start < size; start++) {
    long steps = 0;
    for (long n = start; n != 1; steps++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    if (steps > best) best = steps, best_start = start;
  }
  printf("%ld %ld\n", best_start, best);
}
