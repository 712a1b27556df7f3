#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  long size = atol(argv[1]);
  long count = 0;
  for (long n = 2; n < size; n++) {
    int is_prime = 1;
    for (long d = 2; is_prime && d * d <= n; d++)
      if (n % d == 0) is_prime = 0;
    count += is_prime;
  }
  printf("%ld\n", count);
}
