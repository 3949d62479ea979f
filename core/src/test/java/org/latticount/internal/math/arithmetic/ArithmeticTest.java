package org.latticount.internal.math.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.testing.Seeds;

class ArithmeticTest {
  @Test
  void wordOperationsAgreeWithBigIntegers() {
    Seeds.forEach(
        5000,
        random -> {
          long[] w = new long[4];
          Arrays.setAll(w, i -> random.nextLong() >> random.nextInt(1, 64));
          BigInteger[] b = Vectors.of(w);
          BigInteger difference = b[0].multiply(b[1]).subtract(b[2].multiply(b[3]));
          assertThat(Words.compareProducts(w[0], w[1], w[2], w[3])).isEqualTo(difference.signum());
          assertThat(Words.highDifference(w[0], w[1], w[2], w[3]))
              .isEqualTo(difference.shiftRight(64).longValue());
          assertThat(Words.gcd(Math.abs(w[0]), Math.abs(w[1])))
              .isEqualTo(b[0].gcd(b[1]).longValue());
          long modulus = 1 + (random.nextLong() >>> random.nextInt(9, 64));
          BigInteger m = BigInteger.valueOf(modulus);
          assertThat(Words.multiplyMod(w[0], w[1], modulus))
              .isEqualTo(b[0].multiply(b[1]).mod(m).longValue());
          assertThat(b[0].multiply(BigInteger.valueOf(Words.bezout(w[0], modulus))).mod(m))
              .isEqualTo(b[0].gcd(m).mod(m));
        });
  }

  @ParameterizedTest
  @CsvSource({"WIDE, 62", "NARROW, 50"})
  void fieldsAgreeWithBigIntegers(Primes family, int bits) {
    List<PrimeField> fields = family.first(100, 0);
    assertThat(fields.stream().map(PrimeField::prime))
        .doesNotHaveDuplicates()
        .allMatch(p -> p >> (bits - 1) == 1 && BigInteger.valueOf(p).isProbablePrime(40));
    Seeds.forEach(
        1000,
        random -> {
          PrimeField field = fields.get(random.nextInt(100));
          BigInteger p = BigInteger.valueOf(field.prime());
          long a = random.nextLong();
          long b = random.nextLong();
          long quotient = field.multiply(field.of(a), field.inverse(field.of(b)));
          assertThat(field.value(quotient))
              .isEqualTo(
                  BigInteger.valueOf(a)
                      .multiply(BigInteger.valueOf(b).modInverse(p))
                      .mod(p)
                      .longValue());
        });
  }

  @ParameterizedTest
  @EnumSource
  void sumsWithDelayedReductionAgreeWithPlainOnes(Primes family) {
    List<PrimeField> fields = family.first(80, 0);
    Seeds.forEach(
        3000,
        random -> {
          PrimeField field = fields.get(random.nextInt(80));
          int n = random.nextInt(1, 40);
          long from = random.nextBoolean() ? 0 : field.prime() - 3;
          long[] a =
              random
                  .longs(n + 1L, from, random.nextInt(9) == 0 ? from + 3 : field.prime())
                  .toArray();
          long[] b = random.longs(n + 1L, from, field.prime()).toArray();
          long convolution = 0;
          long dot = 0;
          long product = field.one();
          for (int i = 1; i <= n; i++) {
            convolution = field.add(convolution, field.multiply(a[i], b[n - i]));
            dot = field.add(dot, field.multiply(a[i - 1], b[i - 1]));
            product = field.multiply(product, a[i - 1]);
          }
          assertThat(field.convolve(a, b, n, 1)).isEqualTo(convolution);
          assertThat(field.product(a, n)).isEqualTo(product);
          long[] prepared = new long[n];
          field.prepareAll(b, prepared, n);
          long[] products = new long[n];
          assertThat(field.multiplyAll(a, b, prepared, products, n)).isEqualTo(dot);
          assertThat(field.sum(products, IntStream.range(0, n).toArray(), 0, n)).isEqualTo(dot);
          int small = random.nextInt(1, 1 << random.nextInt(1, 23));
          assertThat(field.multiply(field.inverseOfSmall(small), field.of(small)))
              .isEqualTo(field.one());
        });
  }

  @Test
  void vectorsOfDoublesAgreeWithBigIntegers() {
    List<PrimeField> fields = Primes.NARROW.first(40, 0);
    Seeds.forEach(
        2000,
        random -> {
          PrimeField field = fields.get(random.nextInt(40));
          VectorField vectors = new VectorField(field);
          long p = field.prime();
          BigInteger modulus = BigInteger.valueOf(p);
          // Factors next to p have the largest rounding errors.
          long least = random.nextBoolean() ? 0 : p - (1L << random.nextInt(49));
          double[] product = new double[1];
          long start = 3 * p / 4;
          double[] sum = {(double) start};
          BigInteger expected = BigInteger.valueOf(start);
          for (int i = 0; i < VectorField.SUMMANDS; i++) {
            long a = random.nextLong(least, p + 1) * (random.nextBoolean() ? 1 : -1);
            long b = random.nextLong(least, p + 1);
            vectors.multiplyAndAdd(
                new double[] {(double) a}, new double[] {(double) b}, product, sum, 1);
            assertThat(Math.abs(product[0])).isLessThanOrEqualTo(0.75 * (double) p);
            expected = expected.add(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
          }
          vectors.reduce(sum, 1);
          assertThat(Math.abs(sum[0])).isLessThanOrEqualTo(0.75 * (double) p);
          assertThat(new BigDecimal(sum[0]).toBigIntegerExact().mod(modulus))
              .isEqualTo(expected.mod(modulus));
        });
  }

  @ParameterizedTest
  @EnumSource
  void theSparePrimeCatchesAWrongResidue(Primes family) {
    BigInteger value = BigInteger.valueOf(-7).pow(101);
    List<PrimeField> fields = family.covering(value.abs(), 3);
    long[] residues = fields.stream().mapToLong(field -> field.of(value)).toArray();
    ChineseRemainder remainder = new ChineseRemainder(fields);
    assertThat(remainder.recover(residues, value.abs())).isEqualTo(value);
    residues[1] ^= 1;
    assertThatThrownBy(() -> remainder.recover(residues, value.abs()))
        .isInstanceOf(SelfCheckException.class);
  }
}
