#!/usr/bin/env python3
"""Has isl read the formulas that latticount prints, and checks their values.

The cases are tab-separated rows `parametric`, arguments and expected value, under a
header line; other rows are skipped, and paths are relative to the file. For each row
with `--at`, the formula is printed without that option and evaluated by isl. Each
count is also compared with isl's own enumeration on a grid of small parameters.
Needs the package islpy.
"""

import argparse
import csv
import itertools
import random
import shlex
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

import islpy

GRID = range(-3, 13)
GRID_POINTS = 300
PARAMETER = islpy.dim_type.param

Command = tuple[str, ...]


def read_cases(path: Path) -> dict[Command, list[tuple[str, str]]]:
    """Returns for each input the text of its `--at` options and their values."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--at")
    cases: dict[Command, list[tuple[str, str]]] = defaultdict(list)
    with path.open(encoding="utf-8-sig", newline="") as file:
        for row in csv.reader(file, delimiter="\t", quoting=csv.QUOTE_NONE):
            if len(row) >= 3 and row[0] == "parametric":
                known, rest = parser.parse_known_args(shlex.split(row[1]))
                if known.at is not None:
                    cases[tuple(rest[1:])].append((known.at, row[2]))
    return cases


def evaluate(formula: islpy.PwQPolynomial, values: Sequence[int]) -> str:
    point = islpy.Point.zero(formula.get_domain_space())
    for position, value in enumerate(values):
        point = point.set_coordinate_val(PARAMETER, position, islpy.Val(str(value)))
    return str(formula.eval(point)).replace("infty", "infinite")


def enumerate_points(points: islpy.Set, values: Sequence[int]) -> str:
    for position, value in enumerate(values):
        points = points.fix_val(PARAMETER, position, islpy.Val(str(value)))
    points = points.project_out(PARAMETER, 0, len(values))
    if points.is_empty():
        return "0"
    return str(points.count_val()) if points.is_bounded() else "infinite"


def parse_values(text: str, names: Sequence[str]) -> list[int]:
    if "=" not in text:
        return [int(item) for item in text.split(",")]
    given = dict(item.split("=") for item in text.split(","))
    return [int(given[name]) for name in names]


def grid(dimension: int) -> list[tuple[int, ...]]:
    if len(GRID) ** dimension <= GRID_POINTS:
        return list(itertools.product(GRID, repeat=dimension))
    draw = random.Random(0)
    return [tuple(draw.choices(GRID, k=dimension)) for _ in range(GRID_POINTS)]


def comparisons(
    program: str, folder: Path, arguments: Command, rows: list[tuple[str, str]]
) -> Iterator[tuple[Sequence[int], str, str]]:
    """Yields parameters, the formula's value there, and the expected value."""

    def run(*words: str) -> str:
        command = [program, *words, *arguments]
        return subprocess.check_output(command, cwd=folder, text=True)

    formula = islpy.PwQPolynomial(run("count"))
    space = formula.get_space()
    names = [str(space.get_dim_name(PARAMETER, i)) for i in range(space.dim(PARAMETER))]
    for text, expected in rows:
        given = parse_values(text, names)
        yield given, evaluate(formula, given), expected
    if not any(word.startswith("--weight") for word in arguments):
        points = islpy.Set(run("convert", "--to", "isl"))
        for values in grid(len(names)):
            yield values, evaluate(formula, values), enumerate_points(points, values)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", type=Path)
    parser.add_argument(
        "--program", default=Path(__file__).parent.parent / "latticount"
    )
    options = parser.parse_args()
    program = str(Path(options.program).absolute())
    cases = read_cases(options.cases)
    checked = wrong = 0
    for arguments, rows in cases.items():
        for values, found, expected in comparisons(
            program, options.cases.parent, arguments, rows
        ):
            checked += 1
            if found != expected:
                wrong += 1
                print(f"{shlex.join(arguments)} at {values}: {found}, not {expected}")
    print(f"{len(cases)} formulas, {checked} values, {wrong} wrong")
    return 1 if wrong or not checked else 0


if __name__ == "__main__":
    sys.exit(main())
