"""Times the tasks on standard input, and prints the milliseconds as JSON. A task that needs a missing SciPy is null."""
import json
import os
import sys
import time

import numpy as np


def blas():
    np.ones((99, 99)) @ np.ones((99, 99))
    if not os.path.exists("/proc/self/maps"):
        return "its own BLAS"
    with open("/proc/self/maps") as maps:
        names = {os.path.basename(line.split()[-1]) for line in maps}
    return max((name for name in names if "blas" in name or "mkl" in name), key=len, default="no BLAS")


def milliseconds(task):
    names = {"np": np, "rng": np.random.default_rng(1)}
    try:
        exec(task["setup"], names)
    except ImportError:
        return None
    code = compile(task["code"], "task", "exec")
    times = []
    for _ in range(int(sys.argv[1])):
        start = time.perf_counter()
        for _ in range(task["repeats"]):
            exec(code, names)
        times.append(1000 * (time.perf_counter() - start) / task["repeats"])
    assert eval(task["check"], names), task["check"]
    return min(times)


times = [milliseconds(task) for task in json.load(sys.stdin)]
print(json.dumps({"version": f"NumPy {np.__version__} on {blas()}, one thread", "times": times}))
