package org.latticount.internal.math.arithmetic;

/**
 * Exact arithmetic modulo a prime p below 2^50 on arrays of doubles, in loops that vectorise.
 * Immutable.
 *
 * <p>Entries are integers. A factor is at most p in size, so a product h, rounded, is below 2^100,
 * and a fused multiply-add gives its rounding error exactly. The quotient q is within 3/4 of the
 * true one: 1/2 for rounding to an integer, and 2^50 2^-53 each for h and 1/p. So {@code h - q p}
 * is an integer below 2^53, and exact too. Every result but a sum is at most {@code 3p/4} in size.
 */
public final class VectorField {
  public static final int BITS = 50;

  /** A reduced sum takes this many products before it must be reduced again, staying below 8p. */
  public static final int SUMMANDS = 8;

  /** Adding and then subtracting this rounds a number below 2^51 to an integer. */
  private static final double ROUNDER = 0x1.8p52;

  private final double minusPrime;
  private final double reciprocal;

  public VectorField(PrimeField field) {
    if (!supports(field)) {
      throw new IllegalArgumentException("the prime is too large for doubles");
    }
    minusPrime = (double) -field.prime();
    reciprocal = -1 / minusPrime;
  }

  public static boolean supports(PrimeField field) {
    return field.prime() >> BITS == 0;
  }

  public void multiply(double[] a, double[] b, double[] products, int length) {
    for (int i = 0; i < length; i++) {
      products[i] = product(a[i], b[i]);
    }
  }

  public void scale(double[] a, double factor, double[] products, int length) {
    for (int i = 0; i < length; i++) {
      products[i] = product(a[i], factor);
    }
  }

  /** Writes the products, and adds them to the sums. */
  public void multiplyAndAdd(double[] a, double[] b, double[] products, double[] sums, int length) {
    for (int i = 0; i < length; i++) {
      double product = product(a[i], b[i]);
      products[i] = product;
      sums[i] += product;
    }
  }

  /** Makes sums fit to be factors. */
  public void reduce(double[] sums, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] = remainder(sums[i]);
    }
  }

  private double product(double a, double b) {
    double rounded = a * b;
    return remainder(rounded) + Math.fma(a, b, -rounded);
  }

  private double remainder(double x) {
    return Math.fma(Math.fma(x, reciprocal, ROUNDER) - ROUNDER, minusPrime, x);
  }
}
