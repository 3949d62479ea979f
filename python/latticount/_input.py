"""Python's values as the fields of a request."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Literal, TypeAlias, TypedDict

from ._errors import InputError
from ._numbers import spell
from ._server import Json

Matrix: TypeAlias = Iterable[Iterable[Any]]


class Polyhedron:
    """The points x with `A_ub @ x <= b_ub` and `A_eq @ x == b_eq`, named x1, x2 and so on.

    Matrices are lists of rows or NumPy arrays. Variables are free unless `nonnegative` is set.
    """

    def __init__(
        self,
        A_ub: Matrix = (),
        b_ub: Iterable[Any] = (),
        A_eq: Matrix = (),
        b_eq: Iterable[Any] = (),
        *,
        nonnegative: bool = False,
    ) -> None:
        self._fields: Json = {
            "inequalities": _beside(A_ub, b_ub),
            "equations": _beside(A_eq, b_eq),
            "nonnegative": bool(nonnegative),
        }

    @classmethod
    def from_vertices(cls, points: Matrix) -> Polyhedron:
        """Returns the convex hull of some points."""
        table = _table([["1", *point] for point in _rows(points)], " rational")
        hull = cls()
        hull._fields = {
            "text": f"V-representation\nbegin\n{table}\nend\n",
            "format": "cdd",
        }
        return hull

    def __repr__(self) -> str:
        return f"<Polyhedron {self._fields}>"


SetLike: TypeAlias = str | os.PathLike[str] | Polyhedron | Iterable[str] | Matrix
"""Text in any format, a file, a Polyhedron, constraints as strings, or rows [b, *a] that each
stand for b + a.x >= 0."""


class Limits(TypedDict, total=False):
    """The keywords of every question."""

    timeout: float | None
    threads: int | None
    method: Literal["auto", "average", "enumerate"]


class SetOptions(Limits, total=False):
    """The keywords of every question about a set."""

    format: str | None
    at: Mapping[str, int] | Iterable[int] | None
    dilate: int | None
    interior: bool


def about(operation: str, region: SetLike, options: SetOptions, **fields: Any) -> Json:
    """Returns the request for a question about a set."""
    unknown = options.keys() - SetOptions.__optional_keys__
    if unknown:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    request: Json = {**options, **fields, "op": operation, "set": _describe(region)}
    if request.get("format") is not None:
        if not isinstance(region, str | os.PathLike):
            raise InputError("format goes with text or a file")
        request["set"]["format"] = request.pop("format")
    for key, convert in (
        ("at", values),
        ("dilate", spell),
        ("threads", spell),
        ("weight", text),
    ):
        if request.get(key) is not None:
            request[key] = convert(request[key])
    return request


def values(given: Any) -> str:
    """Returns `n=5,m=3` for a mapping, and `5,3` for a sequence."""
    if isinstance(given, Mapping):
        return ",".join(f"{name}={spell(value)}" for name, value in given.items())
    return ",".join(_row(given))


def text(expression: object) -> str:
    """Returns a string or a SymPy expression as text."""
    return str(expression).replace("**", "^")


def _describe(region: SetLike) -> Json:
    if isinstance(region, str):
        return {"text": region}
    if isinstance(region, os.PathLike):
        return {"path": str(Path(region).absolute())}
    if isinstance(region, Polyhedron):
        return region._fields
    items = _items(region, "text, a path, a Polyhedron or rows")
    if items and all(isinstance(item, str) for item in items):
        return {"text": "\n".join(items), "format": "isl"}
    return {"text": _table(_rows(items)), "format": "latte"}


def _items(sequence: Any, expected: str) -> list[Any]:
    """Refuses what iterates over something other than its rows or entries, as a table does."""
    if type(sequence) is list:
        return sequence
    if hasattr(sequence, "to_numpy"):
        sequence = sequence.to_numpy(dtype=object)
    if getattr(sequence, "ndim", 1) > 1 and hasattr(sequence, "A"):
        sequence = sequence.A
    if isinstance(sequence, str | bytes | Mapping) or not isinstance(
        sequence, Iterable
    ):
        raise InputError(f"expected {expected}, found {type(sequence).__name__}")
    return list(sequence)


def _row(entries: Any) -> list[str]:
    return [spell(entry) for entry in _items(entries, "a row of numbers")]


def _rows(matrix: Matrix) -> list[list[str]]:
    rows = [_row(row) for row in _items(matrix, "a matrix")]
    for number, row in enumerate(rows):
        if len(row) != len(rows[0]):
            raise InputError(
                f"row {number} has {len(row)} entries, but row 0 has {len(rows[0])}"
            )
    return rows


def _beside(matrix: Matrix, vector: Iterable[Any]) -> list[list[str]]:
    rows, bounds = _rows(matrix), _row(vector)
    if len(rows) != len(bounds):
        raise InputError(
            f"the matrix has {len(rows)} rows, but its right side {len(bounds)}"
        )
    return [[*row, bound] for row, bound in zip(rows, bounds, strict=True)]


def _table(rows: list[list[str]], kind: str = "") -> str:
    if not rows:
        raise InputError("expected at least one row")
    return "\n".join([f"{len(rows)} {len(rows[0])}{kind}", *map(" ".join, rows)])
