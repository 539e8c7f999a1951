// Usage: exchange TYPE write, or exchange TYPE read.
// `write` puts 1/1, -1/2, 1/3, … on standard output as raw elements; `read` squares each element of standard input.
#include <stdio.h>
#include <string.h>

enum { COUNT = 2000 };

#define EXCHANGE(Type)                                                 \
  if (strcmp(argv[1], #Type) == 0) {                                   \
    Type x;                                                            \
    if (strcmp(argv[2], "write") == 0) {                               \
      for (int n = 1; n <= COUNT; n++) {                               \
        x = (Type)(n % 2 ? 1 : -1) / (Type)n;                          \
        fwrite(&x, sizeof x, 1, stdout);                               \
      }                                                                \
    } else {                                                           \
      while (fread(&x, sizeof x, 1, stdin) == 1) {                     \
        x *= x;                                                        \
        fwrite(&x, sizeof x, 1, stdout);                               \
      }                                                                \
    }                                                                  \
    return 0;                                                          \
  }

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  EXCHANGE(_Float16)
  EXCHANGE(float)
  EXCHANGE(double)
  EXCHANGE(_Float128)
  return 2;
}
