package org.latticount;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.number.Rational;

/** Values of generating functions at a random point modulo a prime, worked out plainly. */
final class Residues {
  private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(60).nextProbablePrime();
  private static final PrimeField FIELD = new PrimeField(PRIME.longValueExact());

  private final long[] point;

  Residues(int variables, SplittableRandom random) {
    point = random.longs(variables, 2, FIELD.prime()).toArray();
  }

  long of(GeneratingFunction function) {
    long[] sum = {0};
    function.forEachTerm(
        term -> {
          long value = 0;
          for (GeneratingFunction.Monomial monomial : term.numerator()) {
            Rational c = monomial.coefficient();
            long coefficient = FIELD.of(c.numerator().multiply(c.denominator().modInverse(PRIME)));
            value = FIELD.add(value, FIELD.multiply(coefficient, power(monomial.exponent())));
          }
          for (List<BigInteger> b : term.denominator()) {
            value = FIELD.multiply(value, FIELD.inverse(FIELD.subtract(FIELD.one(), power(b))));
          }
          sum[0] = FIELD.add(sum[0], value);
        });
    return sum[0];
  }

  long of(List<BigInteger[]> points) {
    return points.stream().mapToLong(x -> power(List.of(x))).reduce(0, FIELD::add);
  }

  private long power(List<BigInteger> exponent) {
    long product = FIELD.one();
    for (int i = 0; i < point.length; i++) {
      long reduced = exponent.get(i).mod(PRIME.subtract(BigInteger.ONE)).longValueExact();
      product = FIELD.multiply(product, FIELD.power(point[i], reduced));
    }
    return product;
  }
}
