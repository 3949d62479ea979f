package org.latticount.internal.engine.leaf;

/** Sines of rational multiples of pi, to a small relative error, in a loop that vectorises. */
final class Sines {
  /**
   * A bound, in units of 2^-53, on the relative error of one sine and its multiplication into a
   * product: 3 for the argument, 3 for the series' tail, 6 for its evaluation and 2 for products.
   */
  static final int ERROR = 14;

  /** Adding and then subtracting this rounds a small number to an integer. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double C3 = -1.0 / 6;
  private static final double C5 = 1.0 / 120;
  private static final double C7 = -1.0 / 5040;
  private static final double C9 = 1.0 / 362880;
  private static final double C11 = -1.0 / 39916800;
  private static final double C13 = 1.0 / 6227020800.0;
  private static final double C15 = -1.0 / 1307674368000.0;
  private static final double C17 = 1.0 / 355687428096000.0;
  private static final double C19 = -1.0 / 121645100408832000.0;

  private Sines() {}

  /**
   * Multiplies each product by {@code sin(pi (k step + offset) / n)}, with k from {@code units}.
   * The numerator is a half-integer below 2^52, so its reduction to a quarter turn is exact.
   */
  static void multiply(
      double[] products, double[] units, int count, double step, double offset, double n) {
    double quarter = n / 2;
    double start = offset - quarter;
    double turns = 1 / (2 * n);
    double minusTurn = -2 * n;
    double radians = Math.PI / n;
    for (int i = 0; i < count; i++) {
      double angle = Math.fma(units[i], step, start);
      double reduced = Math.fma(Math.fma(angle, turns, ROUNDER) - ROUNDER, minusTurn, angle);
      products[i] *= ofSmall((quarter - Math.abs(reduced)) * radians);
    }
  }

  /** Returns the sine of an angle of at most pi / 2, by Taylor's series. */
  static double ofSmall(double x) {
    double z = x * x;
    double sum = Math.fma(z, C19, C17);
    sum = Math.fma(z, sum, C15);
    sum = Math.fma(z, sum, C13);
    sum = Math.fma(z, sum, C11);
    sum = Math.fma(z, sum, C9);
    sum = Math.fma(z, sum, C7);
    sum = Math.fma(z, sum, C5);
    sum = Math.fma(z, sum, C3);
    return x * Math.fma(z, sum, 1);
  }
}
