"""Sage's unchanged interface to LattE, with latticount's commands on the PATH."""

import os
import shlex
from pathlib import Path

import passagemath_polyhedra  # noqa: F401 - Sage's modules must load in its order
import pytest
from sage.geometry.polyhedron.constructor import Polyhedron
from sage.interfaces.latte import count, integrate
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ

TRIANGLE = Polyhedron(vertices=[(0, 0), (2, 0), (0, 2)])


@pytest.fixture(scope="session")
def log(tmp_path_factory):
    """Puts scripts on the PATH that run our commands, and keep what those write on stderr."""
    folder = tmp_path_factory.mktemp("bin")
    file = shlex.quote(str(folder / "log"))
    for name in ("count", "integrate"):
        ours = shlex.quote(str(Path(os.environ["LATTICOUNT_COMPAT"], name)))
        script = (
            f'#!/bin/sh\n{ours} "$@" 2>{file}\ncode=$?\ncat {file} >&2\nexit $code\n'
        )
        (folder / name).write_text(script)
        (folder / name).chmod(0o755)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PATH", str(folder), prepend=os.pathsep)
        yield folder / "log"


@pytest.fixture(autouse=True)
def our_command_is_called(log):
    log.write_text("")
    yield
    assert "standing in" in log.read_text()


def test_a_count_from_fractional_vertices():
    polytope = Polyhedron(
        vertices=[(0, 0, 0), (QQ(61) / 2, 0, 1), (0, 27, 0), (1, 1, QQ(70) / 3)]
    )
    assert polytope.integral_points_count() == len(polytope.integral_points())


def test_a_count_below_full_dimension():
    change = Polyhedron(
        eqns=[(-1000, 1, 5, 10)], ieqs=[(0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)]
    )
    assert change.integral_points_count() == 10201


def test_an_ehrhart_polynomial_with_a_negative_coefficient():
    reeve = Polyhedron(vertices=[(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 13)])
    polynomial = reeve.ehrhart_polynomial(
        engine="latte", irrational_primal=True, maxdet=100
    )
    assert polynomial.list() == [1, QQ(-1) / 6, 1, QQ(13) / 6]


@pytest.mark.parametrize(
    "vertices",
    [
        [(0, 0), (7, -2), (3, 5)],
        [(2, 3)],
        [(0, 1), (4, 3)],
        [(QQ(1) / 2, 0), (QQ(1) / 2, 3)],
    ],
)
def test_generating_functions(vertices):
    polytope = Polyhedron(vertices=vertices)
    terms = count(
        polytope.cdd_Hrepresentation(), cdd=True, multivariate_generating_function=True
    )
    a, b = QQ(2), QQ(3)
    expected = sum(a**i * b**j for i, j in polytope.integral_points())
    assert sum(value_of(term, a, b) for term in terms) == expected


def test_the_generating_function_of_a_cone():
    cone = Polyhedron(rays=[(1, 0), (1, 2)])
    terms = cone.generating_function_of_integral_points(
        algorithm="latte", result_as_tuple=True
    )
    a, b = QQ(2), QQ(3)
    assert sum(value_of(term, a, b) for term in terms) == (1 + a * b) / (1 - a) / (
        1 - a * b**2
    )


def value_of(factorization, *point):
    value = QQ(factorization.unit())
    for factor, power in factorization:
        value *= (factor(*point) if callable(factor) else factor) ** power
    return value


def test_a_volume():
    polytope = Polyhedron(
        vertices=[(0, 0, 0), (3, 0, 1), (0, 2, 0), (1, 1, QQ(7) / 3), (4, 4, 4)]
    )
    assert polytope.volume(engine="latte") == polytope.volume(engine="internal")


def test_a_volume_below_full_dimension():
    triangle = Polyhedron(vertices=[(3, 0, 0), (0, 4, 0), (0, 0, 5)])
    assert triangle.volume(measure="induced_rational", engine="latte") == QQ(1) / 2


def test_an_integral():
    x, y = PolynomialRing(QQ, "x, y").gens()
    assert TRIANGLE.integrate(3 * x**2 * y + QQ(1) / 2) == QQ(13) / 5
    assert integrate(
        TRIANGLE.cdd_Vrepresentation(), x, algorithm="cone-decompose", cdd=True
    ) == (QQ(4) / 3)


def test_a_fault_reaches_the_user():
    with pytest.raises(RuntimeError, match="The polyhedron is unbounded"):
        count(Polyhedron(rays=[(0, 1), (1, 0)]).cdd_Hrepresentation(), cdd=True)
