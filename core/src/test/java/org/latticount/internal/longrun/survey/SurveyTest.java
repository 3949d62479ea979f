package org.latticount.internal.longrun.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.latticount.internal.engine.average.Lanes;
import org.latticount.internal.engine.average.PointCount;
import org.latticount.internal.engine.job.Agenda;
import org.latticount.internal.engine.job.Residues;
import org.latticount.internal.engine.job.Summation;
import org.latticount.internal.engine.job.Task;
import org.latticount.internal.engine.leaf.Leaf;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.testing.RandomPolytopes;
import org.latticount.testing.Seeds;

class SurveyTest {
  private static final Run RUN = Run.start();

  /** With no time allowed, the samples have their least size, and depend on the seed alone. */
  @ParameterizedTest
  @ValueSource(ints = {1, 6, 12, 30})
  void theRangeHoldsTheVerticesOfACube(int dimension) {
    Cones cube = summation(RandomPolytopes.box(dimension, 3)).cones();
    Guess guess = BasisCount.estimate(cube, 0, new SplittableRandom(1), RUN);
    assertThat(Math.scalb(1.0, dimension)).isBetween(guess.low(), guess.high());
    assertThat(guess.high() / guess.low()).isLessThan(dimension <= 12 ? 3 : 300);
  }

  @Test
  void whatIsLeftOfASumIsPredicted() {
    Seeds.forEach(
        4,
        random -> {
          Constraints polytope = RandomPolytopes.box(6, 50);
          for (int cut = 0; cut < 4; cut++) {
            polytope =
                polytope.withInequality(
                    Vectors.shift(RandomPolytopes.form(random, 6, 40), BigInteger.valueOf(900)));
          }
          Summation summation = summation(polytope);
          Agenda begun = summation.begin(2e6, RUN);
          Agenda rest = new Task(summation, begun.pending(), Long.MAX_VALUE).call().agenda();
          Guess work = new Survey(summation, RUN).measure(begun.pending(), 0, 60).work();
          assertThat(rest.work()).isBetween(work.value() / 2, work.value() * 2);
          assertThat(rest.work()).isBetween(work.low(), work.high());
        });
  }

  @Test
  void aDealHoldsTheWholeSumInEvenHands() {
    Summation summation = summation(RandomPolytopes.box(14, 2));
    int hands = 4;
    Agenda dealt = Deal.of(summation, hands, RUN);
    Residues total = dealt.residues().copy();
    for (int hand = 0; hand < hands; hand++) {
      Task.Outcome outcome =
          new Task(summation, Deal.hand(dealt, hand, hands), Long.MAX_VALUE).call();
      total.addAll(outcome.agenda().residues());
      assertThat(outcome.statistics().counter("cones")).isBetween(3300L, 4900L);
    }
    assertThat(total.tables().get(BigInteger.ZERO))
        .isEqualTo(summation.total(RUN).tables().get(BigInteger.ZERO));
  }

  private static Summation summation(Constraints polytope) {
    Cones cones = Cones.of(polytope, LinearProgram.of(polytope, RUN).orElseThrow(), List.of(), RUN);
    return Lanes.attemptCount(
        cones,
        BigInteger.TEN,
        RUN,
        lanes -> new Summation(cones, new PointCount(cones.rank(), lanes, true, Leaf.MAX_INDEX)));
  }
}
