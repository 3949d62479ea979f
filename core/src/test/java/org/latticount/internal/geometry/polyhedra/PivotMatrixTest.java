package org.latticount.internal.geometry.polyhedra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.latticount.number.Rational;
import org.latticount.testing.Seeds;

class PivotMatrixTest {
  @Test
  void pivotsOfEverySizeAgreeWithFractions() {
    Seeds.forEach(
        400,
        random -> {
          Random source = new Random(random.nextLong());
          int bits = random.nextInt(1, 70);
          BigInteger[][] entries = new BigInteger[4][5];
          Rational[][] plain = new Rational[4][5];
          for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 5; j++) {
              int size = random.nextBoolean() ? bits : 2;
              entries[i][j] = new BigInteger(size, source).subtract(new BigInteger(size, source));
              plain[i][j] = Rational.of(entries[i][j]);
            }
          }
          PivotMatrix matrix = new PivotMatrix(entries, 5, BigInteger.ONE);
          for (int step = 0; step < 12; step++) {
            int row = random.nextInt(4);
            int column = random.nextInt(5);
            if (plain[row][column].signum() != 0) {
              matrix.pivot(row, column);
              plain = pivot(plain, row, column);
            }
            Rational[][] found = new Rational[4][5];
            for (int at = 0; at < 20; at++) {
              found[at / 5][at % 5] =
                  Rational.of(matrix.entry(at / 5, at % 5), matrix.denominator());
            }
            assertThat(found).isDeepEqualTo(plain);
            assertThat(matrix.minorSign(0, 1, 2, 3))
                .isEqualTo(
                    plain[0][2].multiply(plain[1][3]).compareTo(plain[0][3].multiply(plain[1][2])));
            for (int at = 0; matrix.hasSigns() && at < 20; at++) {
              long sign =
                  ((matrix.positiveRows(at % 5) >> (at / 5)) & 1)
                      - ((matrix.negativeRows(at % 5) >> (at / 5)) & 1);
              assertThat(sign).isEqualTo(plain[at / 5][at % 5].signum());
            }
          }
        });
  }

  private static Rational[][] pivot(Rational[][] a, int row, int column) {
    Rational[][] next = new Rational[a.length][a[0].length];
    for (int j = 0; j < a[0].length; j++) {
      Rational solved = (j == column ? Rational.ONE : a[row][j].negate()).divide(a[row][column]);
      for (int i = 0; i < a.length; i++) {
        next[i][j] =
            i == row
                ? solved
                : a[i][column].multiply(solved).add(j == column ? Rational.ZERO : a[i][j]);
      }
    }
    return next;
  }
}
