// Usage: quad-mul FILE, where the file holds two arrays of 2^20 quads. Prints the nanoseconds that one product takes.
#include <stdio.h>
#include <time.h>

enum { LENGTH = 1 << 20 };

__float128 operands[2][LENGTH], out[LENGTH];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

__attribute__((noipa)) static void multiply(void) {
  for (int i = 0; i < LENGTH; i++) out[i] = operands[0][i] * operands[1][i];
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file || fread(operands, sizeof operands, 1, file) != 1) return 1;

  multiply(); // The first pass pays for the pages of `out`.
  double start = now();
  multiply();
  printf("%f\n", (now() - start) / LENGTH);
}
