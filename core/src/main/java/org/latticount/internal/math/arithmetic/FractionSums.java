package org.latticount.internal.math.arithmetic;

import java.util.Arrays;

/**
 * A sum in each of some fields, kept as a fraction so that no summand inverts. Serves one thread.
 */
public final class FractionSums {
  private final PrimeField[] fields;
  private final long[] numerators;
  private final long[] denominators;

  public FractionSums(PrimeField... fields) {
    this.fields = fields.clone();
    numerators = new long[fields.length];
    denominators = new long[fields.length];
    clear();
  }

  /** Adds a quotient to sum i. Only the ratio of its two words matters, not their form. */
  public void add(int i, long value, long divisor) {
    PrimeField field = fields[i];
    numerators[i] =
        field.add(field.multiply(numerators[i], divisor), field.multiply(denominators[i], value));
    denominators[i] = field.multiply(denominators[i], divisor);
  }

  public long numerator(int i) {
    return numerators[i];
  }

  public long denominator(int i) {
    return denominators[i];
  }

  public void clear() {
    for (int i = 0; i < fields.length; i++) {
      numerators[i] = 0;
      denominators[i] = fields[i].one();
    }
  }

  /** Returns the sums as elements, and starts again from zero. No divisor may have been zero. */
  public long[] drain() {
    long[] sums = new long[fields.length];
    Arrays.setAll(sums, i -> fields[i].multiply(numerators[i], fields[i].inverse(denominators[i])));
    clear();
    return sums;
  }
}
