package org.latticount.internal.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Lll;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.testing.Seeds;

/** The statements about multipliers, invariants and depth. */
class BoundsTest {
  private final Run run = Run.start();

  @Test
  void unitLiftIsAUnitWithTheRightResidue() {
    for (long s = 2; s <= 150; s++) {
      for (long k = 1; k < s; k++) {
        assertLift(BigInteger.valueOf(k % 3 == 0 ? -k : k), BigInteger.valueOf(s));
      }
    }
    BigInteger g = BigInteger.valueOf(2 * 3 * 35).pow(40);
    assertLift(g.multiply(BigInteger.valueOf(5)), g.multiply(BigInteger.valueOf(6)));
  }

  @Test
  void multiplierMeetsMinkowskisBound() {
    Seeds.forEach(
        500,
        random -> {
          BigInteger s = BigInteger.valueOf(random.nextInt(2, 100_000));
          BigInteger[] gamma = RandomCones.vectors(random, 1, random.nextInt(1, 5), 100_000)[0];
          if (Vectors.content(gamma, gamma.length).gcd(s).equals(BigInteger.ONE)) {
            BigInteger k = Multiplier.PAPER.choose(s, gamma, run);
            assertThat(k).isBetween(BigInteger.ONE, s.shiftRight(1));
            for (BigInteger entry : gamma) {
              assertThat(Integers.centred(k.multiply(entry), s).abs().pow(gamma.length))
                  .isLessThanOrEqualTo(s.pow(gamma.length - 1));
            }
            assertThat(Multiplier.DECDENU.choose(s, gamma, run).gcd(s)).isOne();
          }
        });
  }

  @Test
  void exactSearchStepsInWhereLllMissesTheBound() {
    // The reduced basis is (1, 4), (4, 1); their difference (3, -3) is within the bound sqrt(15).
    assertThat(Multiplier.PAPER.choose(BigInteger.valueOf(15), Vectors.of(1, 4), run)).isEqualTo(3);
    assertThat(run.statistics().snapshot()).containsEntry("exact searches for a multiplier", "1");
  }

  @Test
  void searchFindsTheShortestVector() {
    Seeds.forEach(
        150,
        random -> {
          int r = random.nextInt(2, 6);
          long s = random.nextInt(50, 900);
          long[] gamma = random.longs(r, 0, s).toArray();
          gamma[0] = 1;
          BigInteger[][] basis =
              JointAverage.map(
                  Matrices.identity(r), unit -> Vectors.scale(unit, BigInteger.valueOf(s)));
          basis[0] = Vectors.of(gamma);
          long least =
              LongStream.range(1, s)
                  .map(
                      k ->
                          Arrays.stream(gamma)
                              .map(c -> Math.min(k * c % s, s - k * c % s))
                              .max()
                              .orElseThrow())
                  .min()
                  .orElseThrow();
          BigInteger[] found = MaximumNormSearch.shortest(Lll.reduce(basis, r, run), r, run);
          assertThat(Arrays.stream(found).mapToLong(c -> c.abs().longValueExact()).max())
              .hasValue(least);
        });
  }

  @Test
  void invariantsAndTheDepthBoundHoldAtLargeIndices() {
    Seeds.forEach(
        6,
        random -> {
          int d = random.nextInt(2, 4);
          BigInteger[][] facets = RandomCones.vectors(random, d, d, d == 2 ? 1 << 30 : 200);
          facets = JointAverage.map(facets, row -> Vectors.scale(row, BigInteger.valueOf(6)));
          JointAverage cone = ConeModel.of(facets, RandomCones.vectors(random, 1, d, 99), run);
          double steps =
              Math.log((double) cone.index().bitLength() / (d * d)) / -Math.log(1 - 1.0 / (d * d));
          int bound = 1 + (int) steps + d * d - 1;
          Trace withinBound = (depth, state, lift) -> assertThat(depth).isLessThanOrEqualTo(bound);
          new QueueAlgorithm(Multiplier.PAPER, true, withinBound)
              .forEachLeaf(cone, any -> false, run, leaf -> assertThat(leaf.index()).isOne());
        });
  }

  @ParameterizedTest
  @CsvSource({
    "1 0 1, 0 1 0, normal form",
    "1 0 4, 0 1 3, normal form",
    "1 0 4, 0 1 2, generation",
    "2 0 4, 0 2 1, saturation",
    "4 0 4, 1 0 1, independence",
    "1 0 4, '', h <= r"
  })
  void brokenStatesAreNoticed(String carried, String factor, String statement) {
    JointAverage state = new JointAverage(2, 1, rows(carried), rows(factor), rows("0 0 0"));
    assertThatThrownBy(() -> Invariants.checkState(state, run))
        .isInstanceOf(SelfCheckException.class)
        .hasMessageContaining(statement);
  }

  @Test
  void poorMultiplierIsNoticed() {
    BigInteger[][] facets = Matrices.of(new long[] {1, 0}, new long[] {-1, 10_007});
    JointAverage state = RemainderReduction.toNormalForm(ConeModel.of(facets, rows("0 0"), run));
    Step step = Step.of(state, BigInteger.valueOf(5000), run);
    Invariants.checkStep(step, Multiplier.CTEUCLID, run);
    assertThatThrownBy(() -> Invariants.checkStep(step, Multiplier.PAPER, run))
        .hasMessageContaining("D^(1 - 1/d^2)");
  }

  private static BigInteger[][] rows(String row) {
    return row.isEmpty()
        ? new BigInteger[0][]
        : Matrices.of(Arrays.stream(row.split(" ")).mapToLong(Long::parseLong).toArray());
  }

  private static void assertLift(BigInteger k, BigInteger s) {
    UnitLift lift = UnitLift.of(k, s);
    assertThat(lift.kappa()).isPositive().isLessThan(s);
    assertThat(lift.kappa().multiply(lift.g()).subtract(k).mod(s)).isZero();
    assertThat(lift.e().multiply(lift.kappa()).subtract(lift.t().multiply(s))).isOne();
  }
}
