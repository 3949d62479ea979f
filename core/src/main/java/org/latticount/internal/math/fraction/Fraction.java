package org.latticount.internal.math.fraction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.latticount.number.Rational;

/**
 * One term of a generating function: {@code numerator / prod (1 - y^b)}.
 *
 * @param denominator the exponents b, none of them zero; they may repeat
 */
public record Fraction(Laurent numerator, List<Exponent> denominator) {
  /** Returns this over further binomials. */
  public Fraction over(List<Exponent> more) {
    List<Exponent> all = new ArrayList<>(denominator);
    all.addAll(more);
    return new Fraction(numerator, all);
  }

  /** Returns the same function with every b that fails the test turned into -b. */
  Fraction oriented(Predicate<Exponent> keep) {
    Laurent top = numerator;
    List<Exponent> bottom = new ArrayList<>();
    for (Exponent b : denominator) {
      if (keep.test(b)) {
        bottom.add(b);
      } else {
        bottom.add(b.negate());
        top = top.times(Rational.ONE.negate(), b.negate());
      }
    }
    return new Fraction(top, bottom);
  }
}
