package org.latticount.internal.fraction;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.latticount.internal.arithmetic.PrimeField;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * The value of a sum at a random point modulo a prime of 61 bits. It only decides whether to refuse
 * a question: a function that is not zero has the value zero with a negligible chance.
 */
final class Fingerprint {
  private final PrimeField field;
  private final BigInteger groupOrder;
  private final long[] point;
  private final Map<Integer, Long> sums = new HashMap<>();

  Fingerprint(int variables, Run run) {
    Random random = new Random(run.settings().seed());
    BigInteger prime = BigInteger.probablePrime(61, random);
    field = new PrimeField(prime.longValueExact());
    groupOrder = prime.subtract(BigInteger.ONE);
    point = random.longs(variables, 2, field.prime()).toArray();
  }

  /** Adds a term, or takes it away, in one of any number of separate sums. */
  void add(int sum, Fraction term, boolean subtract) {
    long top = 0;
    for (Map.Entry<Exponent, Rational> monomial : term.numerator().monomials().entrySet()) {
      long value =
          field.multiply(power(monomial.getKey()), field.of(monomial.getValue().numerator()));
      long divisor = field.of(monomial.getValue().denominator());
      top =
          field.add(
              top, divisor == field.one() ? value : field.multiply(value, field.inverse(divisor)));
    }
    long bottom = subtract ? field.negate(field.one()) : field.one();
    for (Exponent b : term.denominator()) {
      bottom = field.multiply(bottom, field.subtract(field.one(), power(b)));
    }
    sums.merge(sum, field.multiply(top, field.inverse(bottom)), field::add);
  }

  boolean allZero() {
    return sums.values().stream().allMatch(sum -> sum == 0);
  }

  private long power(Exponent exponent) {
    long product = field.one();
    for (int i = 0; i < point.length; i++) {
      long reduced = exponent.entries()[i].mod(groupOrder).longValueExact();
      product = field.multiply(product, field.power(point[i], reduced));
    }
    return product;
  }
}
