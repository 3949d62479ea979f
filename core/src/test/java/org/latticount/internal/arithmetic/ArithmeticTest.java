package org.latticount.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.lattice.Vectors;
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

  @Test
  void fieldsAgreeWithBigIntegers() {
    List<PrimeField> fields = Primes.first(100, 0);
    assertThat(fields.stream().map(PrimeField::prime))
        .doesNotHaveDuplicates()
        .allMatch(p -> p >> 61 == 1 && BigInteger.valueOf(p).isProbablePrime(40));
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

  @Test
  void theSparePrimeCatchesAWrongResidue() {
    BigInteger value = BigInteger.valueOf(-7).pow(101);
    List<PrimeField> fields = Primes.covering(value.abs(), 3);
    long[] residues = fields.stream().mapToLong(field -> field.of(value)).toArray();
    ChineseRemainder remainder = new ChineseRemainder(fields);
    assertThat(remainder.recover(residues, value.abs())).isEqualTo(value);
    residues[1] ^= 1;
    assertThatThrownBy(() -> remainder.recover(residues, value.abs()))
        .isInstanceOf(SelfCheckException.class);
  }
}
