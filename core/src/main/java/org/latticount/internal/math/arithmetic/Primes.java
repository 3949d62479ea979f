package org.latticount.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The primes that computations work modulo. Each lies between 2^61 and 2^62. */
public final class Primes {
  /** Each prime adds more than this many bits to their product. */
  private static final int BITS = 61;

  /** lcm(1..40): a few dozen primes are 1 modulo this, and have all those roots of unity. */
  private static final long RICH_STEP = 5_342_931_457_063_200L;

  /** lcm(1..22). */
  private static final long PLAIN_STEP = 232_792_560L;

  private static final long TOP = 1L << 62;

  /** Sinclair's bases, for which the strong test is exact below 2^64. */
  private static final long[] WITNESSES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

  private Primes() {}

  /**
   * Returns enough primes to recover an integer of at most that absolute value, and one more to
   * check it. Different variants give different primes.
   */
  public static List<PrimeField> covering(BigInteger bound, long variant) {
    return first((bound.bitLength() + 1 + BITS - 1) / BITS + 1, variant);
  }

  /** Returns that many distinct primes. */
  public static List<PrimeField> first(int count, long variant) {
    List<PrimeField> fields = new ArrayList<>();
    for (long k = TOP / RICH_STEP;
        variant == 0 && k * RICH_STEP > TOP / 2 && fields.size() < count;
        k--) {
      addIfPrime(k * RICH_STEP + 1, fields);
    }
    long start = TOP / PLAIN_STEP - new SplittableRandom(variant).nextLong(TOP / PLAIN_STEP / 4);
    for (long k = start; fields.size() < count; k--) {
      if (k * PLAIN_STEP % RICH_STEP != 0) {
        addIfPrime(k * PLAIN_STEP + 1, fields);
      }
    }
    return List.copyOf(fields);
  }

  private static void addIfPrime(long candidate, List<PrimeField> fields) {
    PrimeField field = new PrimeField(candidate);
    int twos = Long.numberOfTrailingZeros(candidate - 1);
    long minusOne = field.negate(field.one());
    for (long witness : WITNESSES) {
      long power = field.power(field.of(witness), candidate >> twos);
      boolean passes = power == field.one();
      for (int i = 0; i < twos && !passes; i++) {
        passes = power == minusOne;
        power = field.multiply(power, power);
      }
      if (!passes) {
        return;
      }
    }
    fields.add(field);
  }
}
