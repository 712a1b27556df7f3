#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  long size = atol(argv[1]);
  long palindromes = 0, digit_sum = 0;
  for (long n = 0; n < size; n++) {
    long reversed = 0;
    for (long rest = n; rest > 0; rest /= 10) reversed = reversed * 10 + rest % 10, digit_sum += rest % 10;
    palindromes += reversed == n;
  }
  printf("%ld %ld\n", palindromes, digit_sum);
}
