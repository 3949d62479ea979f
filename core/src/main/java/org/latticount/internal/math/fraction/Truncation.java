package org.latticount.internal.math.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.latticount.error.InputException;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/** Expands a sum in the powers of a grading, such as the total degree, and cuts it off. */
public final class Truncation {
  private Truncation() {}

  /**
   * Returns the monomials of total degree at most {@code degree} in the expansion by rising degree.
   * Single terms keep binomials of degree 0, which cancel in the sum.
   */
  public static Laurent series(FractionSum sum, int variables, BigInteger degree, Run run) {
    FractionSum cut =
        (inner, out) ->
            sum.forEach(inner, term -> out.accept(cut(term, Exponent::degree, degree, inner)));
    Fraction total = Simplifier.of(cut, variables, run).binomialForm(run);
    if (!total.denominator().isEmpty()) {
      throw noSeries();
    }
    return total.numerator();
  }

  public static InputException noSeries() {
    return new InputException(
        "the function has no series by total degree: it has infinitely many monomials up to some"
            + " degree; give the variables other weights by a substitution");
  }

  /** Returns the sum at {@code y_i = 0}; traversing it fails if that is a pole. */
  static FractionSum atZero(FractionSum sum, int variables, int i) {
    return (run, out) -> {
      PoleCheck polar = new PoleCheck(variables, variables, run);
      sum.forEach(
          run,
          term -> {
            Fraction cut = cut(term, a -> a.entries()[i], BigInteger.ZERO, run);
            Laurent negative = new Laurent();
            Laurent constant = new Laurent();
            cut.numerator()
                .monomials()
                .forEach((a, c) -> (a.entries()[i].signum() < 0 ? negative : constant).add(c, a));
            polar.addVanishing(new Fraction(negative, cut.denominator()));
            if (!constant.isZero()) {
              out.accept(new Fraction(constant, cut.denominator()));
            }
          });
      if (!polar.isRegular()) {
        throw Evaluation.pole();
      }
    };
  }

  /** Expands the binomials whose grade is not 0, and keeps the grades up to the bound. */
  private static Fraction cut(
      Fraction term, Function<Exponent, BigInteger> grade, BigInteger bound, Run run) {
    Fraction rising = term.oriented(b -> grade.apply(b).signum() >= 0);
    Laurent top = new Laurent();
    for (Map.Entry<Exponent, Rational> monomial : rising.numerator().monomials().entrySet()) {
      if (grade.apply(monomial.getKey()).compareTo(bound) <= 0) {
        top.add(monomial.getValue(), monomial.getKey());
      }
    }
    List<Exponent> level = new ArrayList<>();
    for (Exponent b : rising.denominator()) {
      if (grade.apply(b).signum() == 0) {
        level.add(b);
        continue;
      }
      // The cut-off geometric series of y^a is (y^a - y^(a + n b)) / (1 - y^b).
      run.checkAlive();
      Laurent ends = new Laurent();
      for (Map.Entry<Exponent, Rational> monomial : top.monomials().entrySet()) {
        Exponent a = monomial.getKey();
        BigInteger n = bound.subtract(grade.apply(a)).divide(grade.apply(b)).add(BigInteger.ONE);
        ends.add(monomial.getValue(), a);
        ends.add(monomial.getValue().negate(), a.plus(n, b));
      }
      top = ends.overBinomial(b).orElseThrow();
    }
    return new Fraction(top, level);
  }
}
