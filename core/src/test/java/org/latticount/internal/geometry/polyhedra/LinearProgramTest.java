package org.latticount.internal.geometry.polyhedra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.Inverse;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;
import org.latticount.testing.RandomPolytopes;
import org.latticount.testing.Seeds;

class LinearProgramTest {
  @Test
  void maximumIsTheBestOfAllFeasibleIntersections() {
    Seeds.forEach(
        300,
        random -> {
          int d = random.nextInt(1, 4);
          Constraints polytope = RandomPolytopes.inBox(random, d, 3, 4);
          BigInteger[] objective = RandomPolytopes.form(random, d, 5);
          AffineMap disguise = RandomPolytopes.unimodular(random, d, random.nextInt(1, 30));
          Optional<Rational> found =
              LinearProgram.of(polytope.pullBack(disguise), Run.start())
                  .flatMap(program -> program.maximum(disguise.pullBack(objective)));
          assertThat(found).isEqualTo(best(polytope, objective, new ArrayList<>(), 0));
        });
  }

  @Test
  void bitSetsAndComparisonsEndEachEdgeAtTheSameRow() {
    Seeds.forEach(
        300,
        random -> {
          int d = random.nextInt(1, 7);
          Constraints polytope = RandomPolytopes.inBox(random, d, 1, random.nextInt(1, 4));
          Optional<LinearProgram> program =
              LinearProgram.of(Constraints.of(d, polytope.inequalities()), Run.start());
          program.ifPresent(
              feasible -> {
                Tableau tableau = feasible.tableau(List.of());
                for (int step = 0; step < 40; step++) {
                  int column = random.nextInt(d);
                  int row = tableau.blockingRowByComparison(column);
                  assertThat(tableau.blockingRow(column)).isEqualTo(row);
                  tableau.pivot(row, column);
                }
              });
        });
  }

  @Test
  void seesLinesAndRays() {
    Constraints halfPlane = Constraints.of(2, List.<BigInteger[]>of(Vectors.of(1, 1, -3)));
    LinearProgram program = LinearProgram.of(halfPlane, Run.start()).orElseThrow();
    assertThat(program.lines()).hasSize(1);
    assertThat(program.minimum(Vectors.of(2, 2, 1))).contains(Rational.of(7));
    assertThat(program.maximum(Vectors.of(2, 2, 1))).isEmpty();
    assertThat(program.minimum(Vectors.of(1, 0, 0))).isEmpty();
    assertThat(program.isBounded()).isFalse();
  }

  @Test
  void findsImpliedEquations() {
    Constraints ray =
        Constraints.of(
            3,
            List.of(
                Vectors.of(1, 0, 0, 0),
                Vectors.of(0, 1, 0, 0),
                Vectors.of(-1, -1, 0, 0),
                Vectors.of(0, 0, 1, 0)));
    Constraints explicit = AffineHull.explicit(ray, Run.start()).orElseThrow();
    assertThat(explicit.equations()).hasSize(3);
    assertThat(explicit.inequalities()).containsExactly(Vectors.of(0, 0, 1, 0));
  }

  @Test
  void reductionKeepsTheIntegerPoints() {
    Seeds.forEach(
        200,
        random -> {
          Constraints polytope = RandomPolytopes.inBox(random, random.nextInt(1, 4), 2, 2);
          List<BigInteger[]> images = new ArrayList<>();
          Reduction.of(polytope, Run.start())
              .ifPresent(
                  reduced -> {
                    int radius = reduced.polyhedron().dimension() == 3 ? 2 : 25;
                    for (BigInteger[] z : RandomPolytopes.points(reduced.polyhedron(), radius)) {
                      images.add(reduced.embedding().apply(z));
                    }
                  });
          assertThat(images)
              .containsExactlyInAnyOrderElementsOf(RandomPolytopes.points(polytope, 2));
        });
  }

  private static Optional<Rational> best(
      Constraints polytope, BigInteger[] objective, List<BigInteger[]> tight, int from) {
    int d = polytope.dimension();
    List<BigInteger[]> rows = new ArrayList<>(polytope.equations());
    rows.addAll(polytope.inequalities());
    if (tight.size() < d) {
      List<Rational> values = new ArrayList<>();
      for (int i = from; i < rows.size(); i++) {
        tight.add(rows.get(i));
        best(polytope, objective, tight, i + 1).ifPresent(values::add);
        tight.remove(tight.size() - 1);
      }
      return values.stream().max(Comparator.naturalOrder());
    }
    return Inverse.of(Matrices.of(tight))
        .flatMap(
            inverse -> {
              BigInteger scale = inverse.determinant().abs();
              BigInteger[] constants = Matrices.transpose(Matrices.of(tight), d + 1)[d];
              BigInteger[] vertex =
                  Vectors.scale(
                      Matrices.apply(inverse.adjugate(), constants),
                      BigInteger.valueOf(-inverse.determinant().signum()));
              BigInteger value = Vectors.dot(objective, vertex).add(objective[d].multiply(scale));
              return polytope.dilate(scale).contains(vertex)
                  ? Optional.of(Rational.of(value, scale))
                  : Optional.empty();
            });
  }
}
