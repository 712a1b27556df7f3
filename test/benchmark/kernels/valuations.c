#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
  long size = atol(argv[1]);
  long models = 0;
  for (long row = 0; row < size; row++) {
    int p = row % 2, q = row / 2 % 2, r = row / 64 % 2;
    int s = row / 1024 % 2, t = row / 32768 % 2, u = row / 1048576 % 2;
    if (((!p || q) && (r || !s)) == (t != u)) models++;
  }
  printf("%ld\n", models);
}
