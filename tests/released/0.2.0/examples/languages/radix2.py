"""Radix 2, by decimation in time. The length of x is a power of two."""
import numpy as np


def transform(x):
    n = len(x)
    if n == 1:
        return x
    even = transform(x[0::2])
    odd = np.exp(-2j * np.pi * np.arange(n // 2) / n) * transform(x[1::2])
    return np.concatenate([even + odd, even - odd])
