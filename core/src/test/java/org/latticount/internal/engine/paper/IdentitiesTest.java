package org.latticount.internal.engine.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.IntegerSolutions;
import org.latticount.internal.math.lattice.Inverse;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Smith;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.testing.Seeds;

/** Each identity of the paper, with both sides evaluated by definition in a finite field. */
class IdentitiesTest {
  private static final int SEEDS = 40;
  private final Run run = Run.start();

  @Test
  void coneModelIsTheSumOverTheCone() {
    Seeds.forEach(
        SEEDS,
        random -> {
          BigInteger[][] facets = RandomCones.facets(random);
          int d = facets.length;
          BigInteger[][] shift = RandomCones.vectors(random, 1, d, 9);
          Inverse inverse = Inverse.of(facets).orElseThrow();
          RootField.assertSum(
              ConeModel.of(facets, shift, run),
              parallelepiped(
                  Matrices.transpose(inverse.adjugate(), d),
                  Vectors.negate(Matrices.apply(inverse.adjugate(), shift[0])),
                  inverse.determinant()),
              random);
        });
  }

  @Test
  void simpConeTermIsTheSumOverItsCone() {
    Seeds.forEach(
        SEEDS,
        random -> {
          BigInteger[][] block = RandomCones.facets(random);
          int m = block.length;
          int free = random.nextInt(3);
          BigInteger[][] others = RandomCones.vectors(random, free, m, 5);
          BigInteger[][] a =
              Matrices.transpose(JointAverage.join(others, Matrices.transpose(block, m)), m);
          BigInteger[][] b = RandomCones.vectors(random, 1, m, 9);
          Inverse inverse = Inverse.of(block).orElseThrow();
          BigInteger[][] rays = new BigInteger[free][];
          Arrays.setAll(
              rays,
              l ->
                  JointAverage.join(
                      Vectors.scale(Vectors.unit(free, l), inverse.determinant()),
                      Vectors.negate(Matrices.apply(inverse.adjugate(), others[l]))));
          BigInteger[] apex =
              JointAverage.join(Vectors.zero(free), Matrices.apply(inverse.adjugate(), b[0]));
          BitSet pivots = new BitSet();
          pivots.set(free, free + m);
          RootField.assertSum(
              SimpConeSmith.of(a, free + m, pivots, b, run),
              parallelepiped(rays, apex, inverse.determinant()),
              random);
        });
  }

  /** Proposition 3.1: the average of lambda^m is the constant term of its remainder. */
  @Test
  void contributionIsTheAverage() {
    Seeds.forEach(
        SEEDS,
        random -> {
          // Modulo 1 - u L^a, the inverse of 1 - v L^c is (sum of (v L^c)^i, i < a) / (1 -
          // v^a/u^c).
          long a = random.nextInt(1, 12);
          long c = random.nextInt(1, 12);
          long m = random.nextInt(-20, 20);
          List<JointAverage> constantTerm = new ArrayList<>();
          for (long i = 0; i < a; i++) {
            if ((m + i * c) % a == 0) {
              constantTerm.add(leaf(Vectors.of(-(m + i * c) / a, i), Vectors.of(-c, a)));
            }
          }
          RootField.assertSum(
              new JointAverage(
                  2,
                  1,
                  Matrices.of(new long[] {1, 0, a}),
                  Matrices.of(new long[] {0, 1, c}),
                  Matrices.of(new long[] {0, 0, m})),
              constantTerm,
              random);
        });
  }

  @Test
  void normalFormKeepsTheValue() {
    Seeds.forEach(
        SEEDS,
        random -> {
          BigInteger[][] facets = RandomCones.facets(random);
          JointAverage model =
              ConeModel.of(facets, RandomCones.vectors(random, 2, facets.length, 99), run);
          JointAverage normal = RemainderReduction.toNormalForm(model);
          Invariants.checkState(normal, run);
          RootField.assertSum(model, List.of(normal), random);
        });
  }

  @Test
  void coprimeTransferKeepsTheValue() {
    Seeds.forEach(
        SEEDS,
        random -> {
          JointAverage state = RandomCones.state(random);
          BigInteger k = RandomCones.multiplier(state, random);
          while (!k.gcd(state.order()).equals(BigInteger.ONE)) {
            k = k.add(BigInteger.ONE);
          }
          JointAverage moved = MultiplierTransfer.coprime(state, UnitLift.of(k, state.order()));
          assertThat(moved.gamma()).isEqualTo(Vectors.scale(state.gamma(), k.mod(state.order())));
          RootField.assertSum(state, List.of(moved), random);
        });
  }

  @Test
  void splitReductionExchangeAndNormalisationEachKeepTheValue() {
    Set<String> kinds = new HashSet<>();
    Seeds.forEach(
        2 * SEEDS,
        random -> {
          JointAverage state = RandomCones.state(random);
          UnitLift lift = UnitLift.of(RandomCones.multiplier(state, random), state.order());
          JointAverage split = MultiplierTransfer.split(state, lift);
          RootField.assertSum(state, List.of(split), random);

          JointAverage reduced = RemainderReduction.focused(split);
          assertThat(reduced.gamma())
              .allSatisfy(p -> assertThat(p).isBetween(BigInteger.ZERO, lift.b().shiftRight(1)));
          for (BigInteger[] numerator : reduced.numerators()) {
            assertThat(JointAverage.focused(numerator)).isBetween(BigInteger.ONE, lift.b());
          }
          RootField.assertSum(split, List.of(reduced), random);

          List<JointAverage> children = PoleExchange.children(reduced);
          RootField.assertSum(reduced, children, random);
          for (JointAverage child : children) {
            assertThat(child.index()).isEqualTo(RootField.roots(child));
            RootField.assertSum(child, List.of(SmithNormalisation.of(child, run)), random);
          }
          kinds.add(
              (lift.g().equals(BigInteger.ONE) ? "coprime" : "non-coprime")
                  + (state.equations() == 1 ? " cyclic" : " non-cyclic"));
        });
    assertThat(kinds)
        .containsExactlyInAnyOrder(
            "coprime cyclic", "coprime non-cyclic", "non-coprime cyclic", "non-coprime non-cyclic");
  }

  @Test
  void smithNormalisationHoldsForAnyNonsingularBlock() {
    Seeds.forEach(
        SEEDS,
        random -> {
          BigInteger[][] block = RandomCones.facets(random);
          int q = block.length;
          BigInteger[][] carried = new BigInteger[q][];
          Arrays.setAll(carried, i -> JointAverage.join(Vectors.unit(q + 1, i), block[i]));
          BigInteger[][] factors = RandomCones.vectors(random, 1, 2 * q + 1, 5);
          factors[0][q] = BigInteger.ONE;
          JointAverage joint =
              new JointAverage(
                  q + 1, -1, carried, factors, RandomCones.vectors(random, 1, 2 * q + 1, 9));
          RootField.assertSum(joint, List.of(SmithNormalisation.of(joint, run)), random);
        });
  }

  @Test
  void leavesOfTheQueueSumToTheCone() {
    Seeds.forEach(
        SEEDS,
        random -> {
          JointAverage state = RandomCones.state(random);
          for (Multiplier rule : Multiplier.values()) {
            List<JointAverage> leaves = new ArrayList<>();
            new QueueAlgorithm(rule, true, Trace.NONE)
                .forEachLeaf(state, any -> false, run, leaves::add);
            assertThat(leaves).allMatch(leaf -> leaf.equations() == 0);
            RootField.assertSum(state, leaves, random);
          }
        });
  }

  @Test
  void primitiveRowsKeepTheSolutions() {
    Seeds.forEach(
        200,
        random -> {
          int n = random.nextInt(1, 5);
          BigInteger[][] a = RandomCones.vectors(random, random.nextInt(1, 4), n, 3);
          BigInteger[] b = RandomCones.vectors(random, 1, a.length, 4)[0];
          PrimitiveRows rows = new PrimitiveRows(a, n, run);
          int rank = rows.matrix().length;
          assertThat(Smith.of(rows.matrix(), n, run).isPrimitiveOfRank(rank)).isTrue();
          List<BigInteger[]> forms = new ArrayList<>();
          for (int i = 0; i < a.length; i++) {
            forms.add(JointAverage.join(a[i], new BigInteger[] {b[i].negate()}));
          }
          Optional<AffineMap> solutions = IntegerSolutions.of(forms, n, run);
          assertThat(rows.rightSide(b).isPresent()).isEqualTo(solutions.isPresent());
          solutions.ifPresent(
              map -> {
                assertThat(map.dimension()).isEqualTo(n - rank);
                BigInteger[] x = map.apply(RandomCones.vectors(random, 1, n - rank, 9)[0]);
                BigInteger[] side = rows.rightSide(b).orElseThrow();
                assertThat(Matrices.apply(rows.matrix(), x)).isEqualTo(side);
                BigInteger[] z = Matrices.apply(rows.coordinates(), x);
                assertThat(Matrices.apply(rows.basis(), JointAverage.join(side, z))).isEqualTo(x);
              });
        });
  }

  /** Lists the integer {@code (apex + sum x_l rays[l]) / divisor} in one period of x, as leaves. */
  private static List<JointAverage> parallelepiped(
      BigInteger[][] rays, BigInteger[] apex, BigInteger divisor) {
    int n = apex.length;
    BigInteger[][] periods =
        JointAverage.map(rays, ray -> Vectors.scale(ray, BigInteger.valueOf(divisor.signum())));
    List<BigInteger[]> points = List.<BigInteger[]>of(apex);
    for (int l = 0; l < rays.length; l++) {
      BigInteger common = Vectors.content(rays[l], n).gcd(divisor);
      periods[l] = Vectors.floorDivide(periods[l], common);
      List<BigInteger[]> longer = new ArrayList<>();
      for (long x = divisor.abs().divide(common).longValueExact() - 1; x >= 0; x--) {
        for (BigInteger[] point : points) {
          longer.add(Vectors.addMultiple(point, BigInteger.valueOf(x), rays[l]));
        }
      }
      points = longer;
    }
    return points.stream()
        .filter(point -> Arrays.stream(point).allMatch(c -> c.remainder(divisor).signum() == 0))
        .map(point -> leaf(Vectors.floorDivide(point, divisor), periods))
        .toList();
  }

  private static JointAverage leaf(BigInteger[] numerator, BigInteger[]... factors) {
    return new JointAverage(
        numerator.length, 1, new BigInteger[0][], factors, new BigInteger[][] {numerator});
  }
}
