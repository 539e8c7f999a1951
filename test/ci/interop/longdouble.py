"""Usage: longdouble.py FILE. It saves long doubles there, and prints the exact value of each as a C hex float."""

import sys

import numpy as np

info = np.finfo(np.longdouble)
random = np.random.default_rng(87)
thirds = random.integers(-(2**62), 2**62, 3000).astype(np.longdouble) / 3
scales = np.concatenate([random.integers(-90, -40, 2000), random.integers(-16500, 16320, 1000)])
edges = np.array([0.0, -0.0, np.inf, -np.inf, np.nan, info.max, info.tiny, info.smallest_subnormal], np.longdouble)
values = np.concatenate([edges, np.ldexp(thirds, scales)])
values.tofile(sys.argv[1])

for x in values:
    if np.isfinite(x) and x != 0:
        numerator, denominator = x.as_integer_ratio()
        print(f"{numerator:#x}p-{denominator.bit_length() - 1}")
    else:
        print(float(x))
