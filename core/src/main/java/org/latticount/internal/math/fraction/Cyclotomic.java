package org.latticount.internal.math.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.latticount.error.LimitException;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/**
 * An irreducible factor of binomials: the cyclotomic polynomial of that order in the monomial m of
 * a primitive, positive direction. Order 1 is {@code 1 - m}, so that {@code 1 - m^n} is the product
 * over the divisors of n.
 */
record Cyclotomic(Exponent direction, long order) implements Comparable<Cyclotomic> {
  /** The largest n in a binomial {@code 1 - m^n}, which is factored by trial division. */
  private static final long MAX_ORDER = 1_000_000_000_000L;

  /** Returns the factor of highest order of {@code 1 - y^b}, for a positive b. */
  static Cyclotomic leading(Exponent b) {
    BigInteger n = Vectors.content(b.entries(), b.entries().length);
    if (n.compareTo(BigInteger.valueOf(MAX_ORDER)) > 0) {
      throw new LimitException("cannot factor a binomial 1 - m^n with n above " + MAX_ORDER);
    }
    return new Cyclotomic(new Exponent(Vectors.floorDivide(b.entries(), n)), n.longValueExact());
  }

  /** Returns the b of the binomial that this leads. */
  Exponent binomial() {
    return direction.times(BigInteger.valueOf(order));
  }

  /** Returns all factors of that binomial. */
  List<Cyclotomic> divisors() {
    List<Cyclotomic> divisors = new ArrayList<>(List.of(new Cyclotomic(direction, 1)));
    for (long prime : primes()) {
      for (Cyclotomic divisor : List.copyOf(divisors)) {
        for (long d = divisor.order; (order / d) % prime == 0; d *= prime) {
          divisors.add(new Cyclotomic(direction, d * prime));
        }
      }
    }
    return divisors;
  }

  /**
   * Multiplies by powers of factors, and divides where they are negative; empty if that leaves a
   * remainder. Möbius inversion turns the factors into binomials, which are sparse.
   */
  static Optional<Laurent> times(Laurent polynomial, Map<Cyclotomic, Integer> powers, Run run) {
    SortedMap<Cyclotomic, Integer> binomials = new TreeMap<>(Comparator.reverseOrder());
    powers.forEach((factor, power) -> factor.invert(factor.primes(), power, binomials));
    Laurent product = polynomial;
    for (Map.Entry<Cyclotomic, Integer> binomial : binomials.entrySet()) {
      for (int k = 0; k < binomial.getValue(); k++) {
        run.checkAlive();
        product = product.timesBinomial(binomial.getKey().binomial());
      }
    }
    Optional<Laurent> quotient = Optional.of(product);
    for (Map.Entry<Cyclotomic, Integer> binomial : binomials.entrySet()) {
      for (int k = 0; k > binomial.getValue(); k--) {
        run.checkAlive();
        quotient = quotient.flatMap(rest -> rest.overBinomial(binomial.getKey().binomial()));
      }
    }
    return quotient;
  }

  @Override
  public int compareTo(Cyclotomic other) {
    int byOrder = Long.compare(order, other.order);
    return byOrder != 0 ? byOrder : direction.compareTo(other.direction);
  }

  private void invert(List<Long> primes, int power, Map<Cyclotomic, Integer> binomials) {
    binomials.merge(this, power, Integer::sum);
    for (int i = 0; i < primes.size(); i++) {
      new Cyclotomic(direction, order / primes.get(i))
          .invert(primes.subList(0, i), -power, binomials);
    }
  }

  private List<Long> primes() {
    List<Long> primes = new ArrayList<>();
    long rest = order;
    for (long p = 2; p * p <= rest; p++) {
      if (rest % p == 0) {
        primes.add(p);
      }
      while (rest % p == 0) {
        rest /= p;
      }
    }
    if (rest > 1) {
      primes.add(rest);
    }
    return primes;
  }
}
