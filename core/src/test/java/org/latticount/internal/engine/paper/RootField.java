package org.latticount.internal.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Inverse;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;

/** A prime field that holds all roots of some averages, with a random value for each marker. */
final class RootField {
  private final BigInteger order;
  private final BigInteger prime;
  private final BigInteger zeta;

  /** Marker i is {@code bases[i]^order}, so that it has all the roots that are needed. */
  private final BigInteger[] bases;

  RootField(List<JointAverage> averages, SplittableRandom random) {
    order = averages.stream().map(RootField::roots).reduce(BigInteger.ONE, Integers::lcm);
    BigInteger candidate = order.shiftLeft(41).add(BigInteger.ONE);
    while (!candidate.isProbablePrime(30)) {
      candidate = candidate.add(order);
    }
    prime = candidate;
    zeta = primitiveRoot(random);
    bases = Vectors.of(random.longs(averages.get(0).markers(), 2, 1L << 40).toArray());
  }

  /** Asserts that an average is the sum of the others, for each numerator. */
  static void assertSum(JointAverage whole, List<JointAverage> parts, SplittableRandom random) {
    RootField field =
        new RootField(Stream.concat(Stream.of(whole), parts.stream()).toList(), random);
    for (int k = 0; k < whole.numerators().length; k++) {
      BigInteger difference = field.value(whole, k);
      for (JointAverage part : parts) {
        difference = difference.subtract(field.value(part, k));
      }
      assertThat(difference.mod(field.prime)).isZero();
    }
  }

  static BigInteger roots(JointAverage average) {
    return Inverse.determinantOf(average.bindingBlock(average.carried())).abs();
  }

  /** Evaluates by Definition 5.1: lists the common roots, checks each, and takes the mean. */
  BigInteger value(JointAverage average, int numerator) {
    int q = average.equations();
    Inverse inverse =
        Inverse.of(JointAverage.map(average.carried(), average::binding)).orElseThrow();
    BigInteger[][] solve =
        JointAverage.map(
            inverse.adjugate(), row -> Vectors.scale(row, order.divide(inverse.determinant())));
    BigInteger[] first = new BigInteger[q];
    Arrays.setAll(
        first,
        i ->
            power(
                bases,
                Vectors.negate(Matrices.combine(solve[i], average.carried(), average.width()))));
    List<List<BigInteger>> roots = new ArrayList<>(List.of(List.of(first)));
    Set<List<BigInteger>> seen = new HashSet<>(roots);
    BigInteger[][] turns = Matrices.transpose(solve, q);
    for (BigInteger[] turn : turns) {
      Arrays.setAll(turn, i -> zeta.modPow(turn[i], prime));
    }
    BigInteger[] markers =
        Arrays.stream(bases).map(base -> base.modPow(order, prime)).toArray(BigInteger[]::new);
    BigInteger sum = BigInteger.ZERO;
    for (int at = 0; at < roots.size(); at++) {
      BigInteger[] point = JointAverage.join(markers, roots.get(at).toArray(new BigInteger[0]));
      for (BigInteger[] equation : average.carried()) {
        assertThat(power(point, equation)).isOne();
      }
      BigInteger value = power(point, average.numerators()[numerator]);
      for (BigInteger[] factor : average.factors()) {
        value = value.multiply(BigInteger.ONE.subtract(power(point, factor)).modInverse(prime));
      }
      sum = sum.add(value);
      for (BigInteger[] turn : turns) {
        List<BigInteger> next =
            IntStream.range(0, q)
                .mapToObj(i -> point[bases.length + i].multiply(turn[i]).mod(prime))
                .toList();
        if (seen.add(next)) {
          roots.add(next);
        }
      }
    }
    assertThat(roots).hasSize(roots(average).intValueExact());
    return sum.multiply(BigInteger.valueOf(average.sign()))
        .multiply(roots(average).modInverse(prime))
        .mod(prime);
  }

  private BigInteger power(BigInteger[] point, BigInteger[] exponents) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < point.length; i++) {
      product = product.multiply(point[i].modPow(exponents[i], prime)).mod(prime);
    }
    return product;
  }

  private BigInteger primitiveRoot(SplittableRandom random) {
    List<BigInteger> divisors = new ArrayList<>();
    BigInteger rest = order;
    for (BigInteger p = BigInteger.TWO; !rest.equals(BigInteger.ONE); p = p.add(BigInteger.ONE)) {
      while (rest.mod(p).signum() == 0) {
        divisors.add(order.divide(p));
        rest = rest.divide(p);
      }
    }
    while (true) {
      BigInteger root =
          BigInteger.valueOf(random.nextLong(2, 1L << 40))
              .modPow(prime.subtract(BigInteger.ONE).divide(order), prime);
      if (divisors.stream().noneMatch(e -> root.modPow(e, prime).equals(BigInteger.ONE))) {
        return root;
      }
    }
  }
}
