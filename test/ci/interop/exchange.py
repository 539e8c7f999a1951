"""Usage: exchange.py DTYPE write, or exchange.py DTYPE read. It does with NumPy what exchange.c does."""

import sys

import numpy as np

COUNT = 2000

dtype, mode = np.dtype(sys.argv[1]), sys.argv[2]
if mode == "write":
    n = np.arange(1, COUNT + 1)
    result = np.where(n % 2, 1, -1).astype(dtype) / n.astype(dtype)
else:
    with np.errstate(all="ignore"):
        result = np.square(np.frombuffer(sys.stdin.buffer.read(), dtype))
sys.stdout.buffer.write(result.astype(dtype).tobytes())
