package org.latticount.cli.compat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.latticount.GeneratingFunction;
import org.latticount.RationalSeries;
import org.latticount.number.Rational;

/** Results as LattE spells them. */
final class LatteText {
  private LatteText() {}

  /** As in {@code " + 1 * t^0 - 1/2 * t^1"}. */
  static String polynomial(List<Rational> coefficients) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < coefficients.size(); k++) {
      Rational coefficient = coefficients.get(k);
      if (coefficient.signum() != 0) {
        text.append(coefficient.signum() > 0 ? " + " : " - ").append(coefficient.abs());
        text.append(" * t^").append(k);
      }
    }
    return text.isEmpty() ? " + 0 * t^0" : text.toString();
  }

  static String taylor(List<Rational> values) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < values.size(); k++) {
      text.append(values.get(k)).append(k == 0 ? "" : "t^" + k).append('\n');
    }
    return text.toString();
  }

  /** An assignment for Maple. */
  static String series(RationalSeries series) {
    return "x := " + series + ":\n";
  }

  /** One term a line. Clients split each at its only slash, so each gets a denominator. */
  static void writeFunction(GeneratingFunction function, Writer out) throws IOException {
    int dimension = function.variables().size();
    Lines lines = new Lines(out);
    function.forEachTerm(
        term ->
            term.numerator()
                .forEach(m -> lines.add(m.coefficient(), m.exponent(), term.denominator())));
    if (!lines.started) {
      lines.add(Rational.ZERO, Collections.nCopies(dimension, BigInteger.ZERO), List.of());
    }
    out.write('\n');
  }

  private static final class Lines {
    private final Writer out;
    private boolean started;

    Lines(Writer out) {
      this.out = out;
    }

    void add(Rational coefficient, List<BigInteger> exponent, List<List<BigInteger>> below) {
      if (below.isEmpty() && !exponent.isEmpty()) {
        // m = m / (1 - x) - m x / (1 - x). Sage sizes its ring by the last x that it sees.
        int last = exponent.size() - 1;
        List<BigInteger> unit = new ArrayList<>(Collections.nCopies(last, BigInteger.ZERO));
        unit.add(BigInteger.ONE);
        List<BigInteger> shifted = new ArrayList<>(exponent);
        shifted.set(last, shifted.get(last).add(BigInteger.ONE));
        add(coefficient, exponent, List.of(unit));
        add(coefficient.negate(), shifted, List.of(unit));
        return;
      }
      StringJoiner factors = new StringJoiner("*", "/(", ")").setEmptyValue("");
      below.forEach(ray -> factors.add("(1-" + monomial(ray) + ")"));
      String factor = coefficient.equals(Rational.ONE) ? "" : "(" + coefficient + ")*";
      try {
        out.write((started ? "\n + " : "") + factor + monomial(exponent) + factors);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
      started = true;
    }
  }

  private static String monomial(List<BigInteger> exponent) {
    StringJoiner powers = new StringJoiner("*").setEmptyValue("1");
    for (int i = 0; i < exponent.size(); i++) {
      BigInteger power = exponent.get(i);
      if (power.signum() < 0) {
        powers.add("x[" + i + "]^(" + power + ")");
      } else if (power.signum() > 0) {
        powers.add("x[" + i + "]" + (power.equals(BigInteger.ONE) ? "" : "^" + power));
      }
    }
    return powers.toString();
  }
}
