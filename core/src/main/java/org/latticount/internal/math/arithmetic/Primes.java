package org.latticount.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A family of primes that computations work modulo. */
public enum Primes {
  /** Between 2^61 and 2^62. The step is lcm(1..40). */
  WIDE(62, 5_342_931_457_063_200L),

  /** Between 2^49 and 2^50, for a {@link VectorField}. The step is lcm(1..32) / 31. */
  NARROW(VectorField.BITS, 4_658_179_125_600L);

  /** lcm(1..22). */
  private static final long PLAIN_STEP = 232_792_560L;

  /** Sinclair's bases, for which the strong test is exact below 2^64. */
  private static final long[] WITNESSES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

  private final int bits;

  /** A few dozen primes are 1 modulo this, and have all those roots of unity. */
  private final long richStep;

  Primes(int bits, long richStep) {
    this.bits = bits;
    this.richStep = richStep;
  }

  /**
   * Returns enough primes to recover an integer of at most that absolute value, and one more to
   * check it. Different variants give different primes.
   */
  public List<PrimeField> covering(BigInteger bound, long variant) {
    return first(bound.bitLength() / (bits - 1) + 2, variant);
  }

  /** Returns that many distinct primes. */
  public List<PrimeField> first(int count, long variant) {
    List<PrimeField> fields = new ArrayList<>();
    long top = 1L << bits;
    for (long k = top / richStep;
        variant == 0 && k * richStep > top / 2 && fields.size() < count;
        k--) {
      addIfPrime(k * richStep + 1, fields);
    }
    long start = top / PLAIN_STEP - new SplittableRandom(variant).nextLong(top / PLAIN_STEP / 4);
    for (long k = start; fields.size() < count; k--) {
      if (k * PLAIN_STEP % richStep != 0) {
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
