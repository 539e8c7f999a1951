// Usage: quadmath FUNCTION < OPERANDS. Prints the nanoseconds that a call of libquadmath takes in one round.
// OPERANDS is all the first operands and then all the second ones, as binary128 in the machine's byte order. A complex
// operand is two of those.
#include <quadmath.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { MOST_OPERANDS = 4096, ROUND_NANOSECONDS = 8000000 };

static __float128 operands[2 * MOST_OPERANDS];
__float128 results[MOST_OPERANDS], cosines[MOST_OPERANDS];
__complex128 complexResults[MOST_OPERANDS / 2];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

// One pass that warms the caches, and then as many as fill a round.
#define TIME(function, statement)                       \
  if (strcmp(argv[1], #function) == 0) {                \
    for (size_t i = 0; i < size; i++) statement;        \
    double start = now(), elapsed;                      \
    size_t calls = 0;                                   \
    do {                                                \
      for (size_t i = 0; i < size; i++) statement;      \
      calls += size;                                    \
      elapsed = now() - start;                          \
    } while (elapsed < ROUND_NANOSECONDS);              \
    printf("%f\n", elapsed / calls);                    \
    return 0;                                           \
  }
#define UNARY(function) TIME(function, results[i] = function(a[i]))
#define BINARY(function) TIME(function, results[i] = function(a[i], b[i]))
#define COMPLEX(function) TIME(function, complexResults[i] = function(z[i]))

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  size_t size = fread(operands, sizeof *operands, 2 * MOST_OPERANDS, stdin) / 2;
  const __float128 *a = operands, *b = operands + size;

  UNARY(expq) UNARY(exp2q) UNARY(expm1q) UNARY(logq) UNARY(log1pq) UNARY(log2q) UNARY(log10q) UNARY(cbrtq)
  UNARY(sinq) UNARY(cosq) UNARY(tanq) UNARY(asinq) UNARY(acosq) UNARY(atanq)
  UNARY(sinhq) UNARY(coshq) UNARY(tanhq) UNARY(asinhq) UNARY(acoshq) UNARY(atanhq)
  UNARY(erfq) UNARY(erfcq) UNARY(tgammaq) UNARY(lgammaq)
  BINARY(powq) BINARY(hypotq) BINARY(atan2q)
  TIME(sincosq, sincosq(a[i], &results[i], &cosines[i]))

  const __complex128 *z = (const __complex128 *)a, *w = (const __complex128 *)b;
  size /= 2;
  COMPLEX(csqrtq) COMPLEX(cexpq) COMPLEX(clogq) COMPLEX(csinq)
  TIME(cpowq, complexResults[i] = cpowq(z[i], w[i]))
  TIME(__multc3, complexResults[i] = z[i] * w[i])
  TIME(__divtc3, complexResults[i] = z[i] / w[i])

  fprintf(stderr, "There is no function %s\n", argv[1]);
  return 2;
}
