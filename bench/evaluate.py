"""Prints the seconds that `evaluate` takes for a million random points of a bicubic LR surface."""
import timeit
import warnings

import numpy

import tmesh

warnings.simplefilter("ignore")  # the condition of the basis does not bear on the time
mesh = tmesh.generate("lr", cells=10_000, degree=3, orders="highest", spacing="native")
functions = tmesh.basis(mesh).functions
s0, t0, s1, t1 = map(float, mesh.box)
s, t = numpy.random.default_rng(1).uniform((s0, t0), (s1, t1), (10**6, 2)).T
print(min(timeit.repeat(lambda: functions.evaluate(s, t), number=1, repeat=5)))
