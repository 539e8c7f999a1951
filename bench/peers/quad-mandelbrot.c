// Usage: quad-mandelbrot STEPS. Prints the nanoseconds that one step of an orbit takes, in the best of many orbits.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

volatile __float128 real = -0.12Q, imaginary = 0.64Q, result;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static double orbit(int steps) {
  __float128 a = real, b = imaginary, x = a, y = b;
  double start = now();
  for (int step = 0; step < steps; step++) {
    __float128 re = x * x - y * y + a;
    y = 2 * x * y + b;
    x = re;
  }
  result = x + y;
  return (now() - start) / steps;
}

int main(int argc, char **argv) {
  if (argc != 2) return 1;
  double best = orbit(atoi(argv[1]));
  for (int round = 0; round < 200; round++) {
    double time = orbit(atoi(argv[1]));
    if (time < best) best = time;
  }
  printf("%f\n", best);
}
