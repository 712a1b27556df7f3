#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  long size = atol(argv[1]);
  long modulus = 1000003, total = 0;
  for (long n = 1; n <= size; n++) {
    long power = 1, base = n % modulus;
    for (long exponent = n; exponent > 0; exponent /= 2) {
      if (exponent % 2 == 1) power = power * base % modulus;
      base = base * base % modulus;
    }
    total = (total + power) % modulus;
  }
  printf("%ld\n", total);
}
