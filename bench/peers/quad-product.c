// Usage: quad-product < OPERANDS, which are two matrices of 64 by 64 quads. Prints the nanoseconds that one multiplication
// and addition takes in their product.
#include <stdio.h>
#include <time.h>

enum { SIZE = 64 };

__float128 operands[2][SIZE][SIZE], out[SIZE][SIZE];

int main(void) {
  if (fread(operands, sizeof operands, 1, stdin) != 1) return 1;

  clock_t start = clock();
  for (int i = 0; i < SIZE; i++)
    for (int j = 0; j < SIZE; j++)
      for (int k = 0; k < SIZE; k++) out[i][j] += operands[0][i][k] * operands[1][j][k];
  printf("%f\n", (clock() - start) * 1e9 / CLOCKS_PER_SEC / (SIZE * SIZE * SIZE));
}
