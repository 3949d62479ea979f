package org.latticount.internal.model.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.testing.Models;
import org.latticount.testing.Seeds;

class PiecesTest {
  @Test
  void everyPointOfARandomFormulaLiesInExactlyOnePiece() {
    Seeds.forEach(
        300,
        random -> {
          SetModel model = randomModel(random, 2, 2);
          List<Constraints> pieces = Pieces.of(model, Run.start());
          for (BigInteger[] point : Models.cube(2, 4)) {
            long lifts = pieces.stream().mapToLong(piece -> lifts(piece, point)).sum();
            assertThat(lifts).isEqualTo(Models.contains(model, point) ? 1 : 0);
          }
        });
  }

  @Test
  void theCountsOfTheFactorsMultiply() {
    Seeds.forEach(
        200,
        random -> {
          SetModel model = randomModel(random, 4, 1);
          long product = 1;
          for (Factors.Factor factor : Factors.of(model)) {
            product *= Models.count(factor.model(), 2);
          }
          assertThat(product).isEqualTo(Models.count(model, 2));
        });
  }

  @Test
  void independentDisjunctionsAreSeparateFactors() {
    Formula formula =
        Formulas.and(
            Formulas.or(atLeast(1, 0, -3), atLeast(-1, 0, 0)),
            Formulas.or(atLeast(0, 1, -3), atLeast(0, -1, 0)));
    assertThat(Factors.of(plane(formula)))
        .extracting(Factors.Factor::variables)
        .containsExactly(List.of(0), List.of(1));
  }

  @Test
  void aUnionOfOverlappingSquaresHasFewPieces() {
    List<Formula> squares = new ArrayList<>();
    for (int k = 0; k < 60; k++) {
      squares.add(
          Formulas.and(
              atLeast(1, 0, -k),
              atLeast(-1, 0, k + 99),
              atLeast(0, 1, -k),
              atLeast(0, -1, k + 99)));
    }
    assertThat(Pieces.of(plane(Formulas.or(squares)), Run.start())).hasSizeLessThan(120);
  }

  @Test
  void disjointMembersOfAUnionAreNotCut() {
    Formula triangle = Formulas.and(atLeast(1, 0, 0), atLeast(0, 1, 0), atLeast(-1, -1, 5));
    Formula wedge = Formulas.and(atLeast(1, 2, -30), atLeast(2, 1, -30));
    assertThat(Pieces.of(plane(Formulas.or(triangle, wedge)), Run.start())).hasSize(2);
  }

  @Test
  void deepSharedFormulasAreNotExpanded() {
    Formula formula = atLeast(1, 0, 0);
    Formula test = atLeast(0, 1, 0);
    for (int depth = 0; depth < 1000; depth++) {
      formula = Formulas.choose(test, formula, formula);
    }
    assertThat(Pieces.of(plane(formula), Run.start())).hasSizeBetween(1, 2);
  }

  @Test
  void aLongNestedConjunctionIsOnePieceWithoutLinearPrograms() {
    Formula formula = Formulas.TRUE;
    for (int k = 0; k < 20_000; k++) {
      formula = Formulas.and(formula, atLeast(k, 1, 7));
    }
    Run run = Run.start();
    assertThat(Pieces.of(plane(formula), run).get(0).inequalities()).hasSize(20_000);
    assertThat(run.statistics().snapshot()).isEmpty();
  }

  @Test
  void aConvexSetKeepsItsRowsAsWritten() {
    Formula congruence = new Formula.Congruence(Affine.of(Vectors.of(1, 1, 2)), BigInteger.TEN);
    Formula formula = Formulas.and(atLeast(2, 4, 1), Formulas.not(atLeast(3, 0, -1)), congruence);
    assertThat(Convex.of(plane(formula), Run.start()).orElseThrow())
        .hasToString("[[1, 1, -10, 2]] = 0, [[2, 4, 0, 1]] >= 0, [[-3, 0, 0, 1]] > 0");
    assertThat(Convex.of(plane(Formulas.not(formula)), Run.start())).isEmpty();
  }

  /** Counts the integer points above a point; an auxiliary column is bounded by earlier ones. */
  private static long lifts(Constraints piece, BigInteger[] point) {
    int known = point.length;
    for (List<BigInteger[]> rows : List.of(piece.equations(), piece.inequalities())) {
      for (BigInteger[] row : rows) {
        if (Vectors.isZero(
            Arrays.copyOfRange(row, known, piece.dimension()), piece.dimension() - known)) {
          int sign = Vectors.dot(row, point).add(row[piece.dimension()]).signum();
          if (sign < 0 || (sign > 0 && piece.equations().contains(row))) {
            return 0;
          }
        }
      }
    }
    long count = known == piece.dimension() ? 1 : 0;
    for (int value = -60; value <= 60 && known < piece.dimension(); value++) {
      BigInteger[] longer = Arrays.copyOf(point, known + 1);
      longer[known] = BigInteger.valueOf(value);
      count += lifts(piece, longer);
    }
    return count;
  }

  private static SetModel randomModel(SplittableRandom random, int variables, int depth) {
    List<Local> floors = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      floors.add(
          new Local.Floor(
              form(random, variables + floors.size()), BigInteger.valueOf(random.nextInt(2, 6))));
    }
    List<Formula> made = new ArrayList<>();
    List<Formula> parts = new ArrayList<>();
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      parts.add(formula(random, variables + floors.size(), depth + random.nextInt(2), made));
    }
    List<String> names = List.of("a", "b", "c", "d").subList(0, variables);
    return new SetModel(List.of(), names, floors, new Formula.And(parts), List.of());
  }

  private static Formula formula(
      SplittableRandom random, int columns, int depth, List<Formula> made) {
    Formula formula;
    if (!made.isEmpty() && random.nextInt(6) == 0) {
      formula = made.get(random.nextInt(made.size()));
    } else if (depth > 0) {
      List<Formula> parts = new ArrayList<>();
      for (int i = random.nextInt(20) == 0 ? 0 : random.nextInt(1, 4); i > 0; i--) {
        parts.add(formula(random, columns, depth - 1, made));
      }
      formula = random.nextBoolean() ? new Formula.And(parts) : new Formula.Or(parts);
    } else if (random.nextInt(6) == 0) {
      formula =
          new Formula.Congruence(form(random, columns), BigInteger.valueOf(random.nextInt(1, 6)));
    } else {
      formula =
          new Formula.Comparison(
              form(random, columns), List.of(Formula.Relation.values()).get(random.nextInt(3)));
    }
    made.add(formula);
    return random.nextInt(3) == 0 ? new Formula.Not(formula) : formula;
  }

  private static Affine form(SplittableRandom random, int columns) {
    Map<Integer, BigInteger> terms = new HashMap<>();
    for (int i = random.nextInt(1, 3); i > 0; i--) {
      terms.put(random.nextInt(columns), BigInteger.valueOf(random.nextInt(-2, 3)));
    }
    return new Affine(terms, BigInteger.valueOf(random.nextInt(-4, 5)));
  }

  private static Formula atLeast(long... row) {
    return new Formula.Comparison(Affine.of(Vectors.of(row)), Formula.Relation.AT_LEAST);
  }

  private static SetModel plane(Formula formula) {
    return new SetModel(List.of(), List.of("x", "y"), List.of(), formula, List.of());
  }
}
