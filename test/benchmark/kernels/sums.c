#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  long size = atol(argv[1]);
  long total = 0;
  for (long i = 0; i < size; i++)
    for (long j = 0; j < size; j++)
      for (long k = 0; k < size; k++) total = total + i * j - k;
  printf("%ld\n", total);
}
