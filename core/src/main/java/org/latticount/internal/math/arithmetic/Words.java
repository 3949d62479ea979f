package org.latticount.internal.math.arithmetic;

/** Arithmetic on {@code long} whose intermediate results take 128 bits. */
public final class Words {
  private Words() {}

  /** Returns the sign of {@code a b - c d}. */
  public static int compareProducts(long a, long b, long c, long d) {
    long left = Math.multiplyHigh(a, b);
    long right = Math.multiplyHigh(c, d);
    return left != right ? Long.compare(left, right) : Long.compareUnsigned(a * b, c * d);
  }

  /** Returns the upper word of {@code a b - c d}. */
  public static long highDifference(long a, long b, long c, long d) {
    long x = a * b;
    long y = c * d;
    long borrow = ((~x & y) | (~(x ^ y) & (x - y))) >>> 63;
    return Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - borrow;
  }

  /** Returns the inverse of an odd number modulo 2^64, by Newton's iteration. */
  public static long inverseOfOdd(long odd) {
    long inverse = (3 * odd) ^ 2;
    for (int correctBits = 5; correctBits < 64; correctBits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /**
   * Returns {@code (a b - c d) / divisor} modulo 2^64, where the division is exact and the divisor
   * is {@code 2^shift} times an odd number with the given {@link #inverseOfOdd inverse}.
   */
  public static long exactQuotient(long a, long b, long c, long d, int shift, long inverse) {
    long low = a * b - c * d;
    return (shift == 0 ? low : (low >>> shift) | (highDifference(a, b, c, d) << -shift)) * inverse;
  }

  /** Returns {@code a b} modulo a number below 2^56, in {@code [0, modulus)}. */
  public static long multiplyMod(long a, long b, long modulus) {
    long low = a * b;
    if (Math.multiplyHigh(a, b) == low >> 63) {
      return Math.floorMod(low, modulus);
    }
    long x = Math.floorMod(a, modulus);
    long y = Math.floorMod(b, modulus);
    // Five roundings leave the quotient off by under 2^56 * 5 / 2^53 + 1 = 41, so the rest fits.
    long quotient = (long) ((double) x * (double) y / (double) modulus);
    return Math.floorMod(x * y - quotient * modulus, modulus);
  }

  /** Returns the greatest common divisor of two numbers that are not negative. */
  public static long gcd(long a, long b) {
    if (a == 0 || b == 0) {
      return a | b;
    }
    int shift = Long.numberOfTrailingZeros(a | b);
    a >>= Long.numberOfTrailingZeros(a);
    while (b != 0 && a != 1) {
      b >>= Long.numberOfTrailingZeros(b);
      long difference = Math.abs(a - b);
      a = Math.min(a, b);
      b = difference;
    }
    return a << shift;
  }

  /** Returns u in {@code [0, modulus)} with {@code u a = gcd(a, modulus)} modulo the modulus. */
  public static long bezout(long a, long modulus) {
    long previous = 0;
    long current = 1;
    long rest = modulus;
    a = Math.floorMod(a, modulus);
    while (a != 0) {
      long quotient = rest / a;
      long remainder = rest - quotient * a;
      long next = previous - quotient * current;
      rest = a;
      a = remainder;
      previous = current;
      current = next;
    }
    return Math.floorMod(previous, modulus);
  }
}
