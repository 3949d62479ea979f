package org.latticount.internal.math.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.latticount.internal.run.Run;
import org.latticount.testing.RandomPolytopes;
import org.latticount.testing.Seeds;

class SmithTest {
  @Test
  void diagonalisesByUnimodularMatrices() {
    Seeds.forEach(
        400,
        random -> {
          int m = random.nextInt(5);
          int n = random.nextInt(5);
          BigInteger[][] a = new BigInteger[m][];
          Arrays.setAll(
              a,
              i ->
                  Vectors.scale(
                      RandomPolytopes.form(random, n - 1, 1 << random.nextInt(12)),
                      BigInteger.valueOf(random.nextInt(7))));
          Smith smith = Smith.of(a, n, Run.start());
          BigInteger[][] expected = new BigInteger[m][];
          Arrays.setAll(expected, i -> Vectors.zero(n));
          BigInteger before = BigInteger.ONE;
          for (int i = 0; i < smith.rank(); i++) {
            expected[i][i] = smith.diagonal()[i];
            assertThat(expected[i][i]).isPositive();
            assertThat(expected[i][i].mod(before)).isZero();
            before = expected[i][i];
          }
          assertThat(Matrices.multiply(Matrices.multiply(smith.left(), a, n), smith.right(), n))
              .isDeepEqualTo(expected);
          assertThat(Inverse.determinantOf(smith.left()).abs()).isOne();
          assertThat(Inverse.determinantOf(smith.right()).abs()).isOne();
        });
  }
}
