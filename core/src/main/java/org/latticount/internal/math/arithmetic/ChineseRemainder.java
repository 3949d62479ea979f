package org.latticount.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.List;
import org.latticount.error.SelfCheckException;

/** Recovers integers from their residues, by Garner's method. Immutable. */
public final class ChineseRemainder {
  private final List<PrimeField> fields;

  /** The inverse, modulo each prime, of the product of those before it. */
  private final long[] inverses;

  public ChineseRemainder(List<PrimeField> fields) {
    this.fields = List.copyOf(fields);
    inverses = new long[fields.size()];
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < inverses.length; i++) {
      PrimeField field = fields.get(i);
      inverses[i] = field.inverse(field.of(product));
      product = product.multiply(BigInteger.valueOf(field.prime()));
    }
  }

  /**
   * Returns the integer of least absolute value with the given field elements as residues.
   *
   * @throws SelfCheckException if it exceeds its proven bound; with a prime to spare, a wrong
   *     residue makes it do so except with a chance of one in that prime
   */
  public BigInteger recover(long[] elements, BigInteger bound) {
    BigInteger value = BigInteger.ZERO;
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < inverses.length; i++) {
      PrimeField field = fields.get(i);
      long digit = field.multiply(field.subtract(elements[i], field.of(value)), inverses[i]);
      value = value.add(product.multiply(BigInteger.valueOf(field.value(digit))));
      product = product.multiply(BigInteger.valueOf(field.prime()));
    }
    value = Integers.centred(value, product);
    if (value.abs().compareTo(bound) > 0) {
      throw new SelfCheckException("the residues of the result disagree with the checking prime");
    }
    return value;
  }
}
