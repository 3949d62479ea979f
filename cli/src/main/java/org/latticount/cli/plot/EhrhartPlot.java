package org.latticount.cli.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.latticount.Ehrhart;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.QuasiPolynomial;
import org.latticount.error.InputException;
import org.latticount.number.Rational;

/** The counts of a polytope's dilates, on the curves of the polynomials that give them. */
public final class EhrhartPlot {
  private static final int MAX_DILATE = 2000;
  private static final int MAX_CURVES = 8;
  private static final int CURVE_STEPS = 120;

  private EhrhartPlot() {}

  /** Returns the picture of L(0) to L(last). */
  public static String of(IntegerSet set, int last, Options options) {
    if (last < 1 || last > MAX_DILATE) {
      throw new InputException(
          "expected a last dilate from 1 to " + MAX_DILATE + ", found " + last);
    }
    List<Rational> values = Ehrhart.values(set, last, options);
    QuasiPolynomial.Constituent first = Ehrhart.constituent(set, BigInteger.ZERO, options);
    int curves =
        first.modulus().compareTo(BigInteger.valueOf(MAX_CURVES)) <= 0
            ? first.modulus().intValue()
            : 0;
    Rational top = Collections.max(values).add(Rational.ONE).multiply(Rational.of(21, 20));
    Axis x = new Axis(Rational.ZERO, Rational.of(last), 72, 608);
    Axis y = new Axis(Rational.ZERO, top, 396, 76);
    Svg svg = new Svg();
    Axis.frame(svg, x, y, List.of("t", "L(t)"));
    for (int r = 0; r < curves; r++) {
      QuasiPolynomial.Constituent polynomial =
          r == 0 ? first : Ehrhart.constituent(set, BigInteger.valueOf(r), options);
      drawCurve(svg, x, y, polynomial.coefficients(), Svg.colour(r));
      String where = curves == 1 ? "L(t) = " : "t ≡ " + r + " mod " + curves + ": ";
      svg.key(
          new Svg.Spot(24, 452 + 21 * r),
          Svg.colour(r),
          where + polynomial.toString().replace('*', ' '),
          84);
    }
    for (int t = 0; t <= last; t++) {
      svg.dot(
          new Svg.Spot(x.place(Rational.of(t)), y.place(values.get(t))),
          Math.max(1.2, Math.min(4.5, x.unit() / 3)),
          Svg.fill(Svg.colour(curves == 0 ? 0 : t % curves), 1));
    }
    return svg.finish(640, 452 + 21 * curves, "Integer points in the t-th dilate");
  }

  /** Draws the stretches of a polynomial's graph that are within the frame. */
  private static void drawCurve(
      Svg svg, Axis x, Axis y, List<Rational> coefficients, String colour) {
    List<Svg.Spot> stretch = new ArrayList<>();
    for (int step = 0; step <= CURVE_STEPS; step++) {
      Rational t = x.high().multiply(Rational.of(step, CURVE_STEPS));
      Rational value = Rational.ZERO;
      for (int k = coefficients.size() - 1; k >= 0; k--) {
        value = value.multiply(t).add(coefficients.get(k));
      }
      boolean within = value.signum() >= 0 && value.compareTo(y.high()) <= 0;
      if (within) {
        stretch.add(new Svg.Spot(x.place(t), y.place(value)));
      }
      if (!stretch.isEmpty() && (!within || step == CURVE_STEPS)) {
        svg.line(stretch, Svg.stroke(colour, 1.4) + " stroke-opacity=\"0.5\"");
        stretch.clear();
      }
    }
  }
}
