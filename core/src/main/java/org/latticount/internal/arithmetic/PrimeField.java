package org.latticount.internal.arithmetic;

import java.math.BigInteger;

/**
 * The integers modulo an odd prime p below 2^62, in Montgomery's form: the element x is the word
 * {@code x 2^64 mod p}, in {@code [0, p)}. Immutable.
 */
public final class PrimeField {
  private final long prime;
  private final long primeInverse;
  private final long one;
  private final long radixSquared;

  public PrimeField(long prime) {
    this.prime = prime;
    primeInverse = Words.inverseOfOdd(prime);
    one = Long.remainderUnsigned(-prime, prime);
    long radix = add(one, one);
    for (int bits = 1; bits < 64; bits *= 2) {
      radix = multiply(radix, radix);
    }
    radixSquared = radix;
  }

  public long prime() {
    return prime;
  }

  public long one() {
    return one;
  }

  /** Returns the element of any integer. */
  public long of(long value) {
    return multiply(value, radixSquared);
  }

  /** Returns the element of any integer. */
  public long of(BigInteger value) {
    return of((value.bitLength() < 64 ? value : value.mod(BigInteger.valueOf(prime))).longValue());
  }

  /** Returns the integer in {@code [0, p)} that an element stands for. */
  public long value(long element) {
    return multiply(element, 1);
  }

  public long add(long a, long b) {
    long sum = a + b - prime;
    return sum + ((sum >> 63) & prime);
  }

  public long subtract(long a, long b) {
    long difference = a - b;
    return difference + ((difference >> 63) & prime);
  }

  public long negate(long a) {
    return subtract(0, a);
  }

  /** Returns {@code a b / 2^64} in {@code [0, p)}. One of the factors may be any word. */
  public long multiply(long a, long b) {
    long product = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * primeInverse, prime);
    return product + ((product >> 63) & prime);
  }

  /** Multiplies two vectors entry by entry, and returns the sum of the products. */
  public long multiplyAll(long[] a, long[] b, long[] products, int length) {
    long sum = 0;
    for (int i = 0; i < length; i++) {
      products[i] = multiply(a[i], b[i]);
      sum = add(sum, products[i]);
    }
    return sum;
  }

  /** Returns a power with an exponent that is not negative. */
  public long power(long base, long exponent) {
    long result = one;
    for (; exponent > 0; exponent >>= 1) {
      if ((exponent & 1) != 0) {
        result = multiply(result, base);
      }
      base = multiply(base, base);
    }
    return result;
  }

  /** Returns the inverse; zero has none, and gives zero. */
  public long inverse(long element) {
    return power(element, prime - 2);
  }
}
