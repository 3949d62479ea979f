"""Times many small counts from Python, against starting LattE for each.

Run it where the package latticount is installed. The exit code is 1 if two answers differ.
"""

import argparse
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import latticount
from latticount import _server

Rows = list[list[int]]
REPORTS = 10


def polytope(dice: random.Random) -> Rows:
    """Returns a simplex in 2 to 4 dimensions with two random cuts, in LattE's rows."""
    size = dice.randint(2, 4)
    rows = [[0, *(int(i == j) for j in range(size))] for i in range(size)]
    rows.append([dice.randint(20, 60), *(-dice.randint(1, 5) for _ in range(size))])
    for _ in range(2):
        rows.append([dice.randint(5, 30), *(dice.randint(-3, 3) for _ in range(size))])
    return rows


def memory() -> str:
    """Returns the JVM's resident memory, which ps gives in KiB, and the heap in use."""
    heap = _server.call({"op": "info"})["heap"]
    assert _server._process is not None
    resident = subprocess.check_output(
        ["ps", "-o", "rss=", "-p", str(_server._process._java.pid)]
    )
    return f"{int(resident) >> 10} | {heap >> 20}"


def ours(inputs: list[Rows]) -> tuple[list[int], float]:
    """Returns the counts, and their time with the start of the JVM."""
    counts: list[int] = []
    seconds = 0.0
    print("| counts | seconds | resident MiB | heap MiB |\n|---|---|---|---|")
    for part in range(1, REPORTS + 1):
        start = time.perf_counter()
        counts += map(
            latticount.count, inputs[len(counts) : len(inputs) * part // REPORTS]
        )
        seconds += time.perf_counter() - start
        print(f"| {len(counts)} | {seconds:.2f} | {memory()} |", flush=True)
    return counts, seconds


def latte(program: Path, inputs: list[Rows]) -> tuple[list[int], float]:
    counts = []
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        for rows in inputs:
            lines = [[len(rows), len(rows[0])], *rows]
            Path(folder, "in").write_text(
                "".join(" ".join(map(str, r)) + "\n" for r in lines)
            )
            run = subprocess.run(
                [program, "in"], cwd=folder, capture_output=True, check=True
            )
            if b"standing in" in run.stderr:
                sys.exit(f"{program} is latticount's stand-in, not LattE")
            counts.append(
                int(Path(folder, "numOfLatticePoints").read_text().split()[0])
            )
        return counts, time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--counts", type=int, default=10_000)
    parser.add_argument(
        "--latte", type=Path, default=shutil.which("count"), help="LattE's count"
    )
    parser.add_argument(
        "--sample", type=int, default=300, help="how many of them LattE counts"
    )
    arguments = parser.parse_args()
    if arguments.latte is None:
        parser.error("LattE's count is not on the PATH; give --latte")
    if min(arguments.counts, arguments.sample) < 1:
        parser.error("--counts and --sample must be positive")
    dice = random.Random(1)
    inputs = [polytope(dice) for _ in range(arguments.counts)]
    counts, seconds = ours(inputs)
    sample, theirs = latte(arguments.latte.absolute(), inputs[: arguments.sample])
    if sample != counts[: len(sample)]:
        sys.exit("the answers differ")
    whole = theirs * len(inputs) / len(sample)
    print(
        f"\nLattE: {theirs:.2f} s for the first {len(sample)}, with the same answers."
    )
    print(f"Extrapolated to all: {whole:.1f} s, or {whole / seconds:.1f} times ours.")


if __name__ == "__main__":
    main()
