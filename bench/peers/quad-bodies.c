// Usage: quad-bodies STEPS VALUES..., with the position, velocity and mass of each of five bodies. Prints the nanoseconds
// that one step takes, in the best of many runs.
#include <quadmath.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { VELOCITY = 3, MASS = 6, FIELDS = 7, COUNT = 5 };

__float128 start[COUNT][FIELDS], bodies[COUNT][FIELDS];

static void advance(__float128 dt) {
  for (int i = 0; i < COUNT; i++) {
    __float128 *a = bodies[i];
    for (int j = i + 1; j < COUNT; j++) {
      __float128 *b = bodies[j], d[3] = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
      __float128 square = d[0] * d[0] + d[1] * d[1] + d[2] * d[2];
      __float128 pull = dt / (square * sqrtq(square)), onA = b[MASS] * pull, onB = a[MASS] * pull;
      for (int k = 0; k < 3; k++) {
        a[VELOCITY + k] -= d[k] * onA;
        b[VELOCITY + k] += d[k] * onB;
      }
    }
    for (int k = 0; k < 3; k++) a[k] += dt * a[VELOCITY + k];
  }
}

int main(int argc, char **argv) {
  if (argc != 2 + COUNT * FIELDS) return 1;
  for (int i = 0; i < COUNT * FIELDS; i++) start[i / FIELDS][i % FIELDS] = strtoflt128(argv[2 + i], NULL);

  int steps = atoi(argv[1]);
  double best = 1e18;
  for (int round = 0; round < 200; round++) {
    struct timespec before, after;
    memcpy(bodies, start, sizeof bodies);
    clock_gettime(CLOCK_MONOTONIC, &before);
    for (int step = 0; step < steps; step++) advance(0.01Q);
    clock_gettime(CLOCK_MONOTONIC, &after);
    double time = ((after.tv_sec - before.tv_sec) * 1e9 + (after.tv_nsec - before.tv_nsec)) / steps;
    if (time < best) best = time;
  }
  printf("%f\n", best);
}
