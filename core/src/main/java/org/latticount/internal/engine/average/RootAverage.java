package org.latticount.internal.engine.average;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.latticount.internal.engine.job.Summation;
import org.latticount.internal.engine.leaf.Leaf;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.engine.outer.Cursor;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.math.arithmetic.ChineseRemainder;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.run.Run;
import org.latticount.internal.run.Settings;

/** Counts the integer points of a polytope by the root-average method. */
public final class RootAverage {
  private static final int PROBES = 4;

  private RootAverage() {}

  /** Counts a bounded polyhedron of weak inequalities, such as a {@link Reduction} leaves. */
  public static BigInteger count(Constraints polytope, Run run) {
    return count(polytope, true, Leaf.MAX_INDEX, run);
  }

  /** Counts with the leaves restricted, so that the kinds of leaf can be compared. */
  static BigInteger count(Constraints polytope, boolean floating, long maxLeaf, Run run) {
    Optional<LinearProgram> program = LinearProgram.of(polytope, run);
    if (program.isEmpty()) {
      return BigInteger.ZERO;
    }
    BigInteger bound = new CountBound(polytope, program.get()).of(BigInteger.ONE);
    Cones cones = Cones.of(polytope, program.get(), List.of(), run);
    return Lanes.attemptCount(
        cones,
        bound,
        run,
        lanes -> sum(cones, new PointCount(cones.rank(), lanes, floating, maxLeaf), bound, run));
  }

  static BigInteger sum(Cones cones, PointCount valuation, BigInteger bound, Run run) {
    List<PrimeField> fields = valuation.fields();
    long[] residues =
        new Summation(cones, valuation).total(run).table(BigInteger.ZERO, fields.size());
    return new ChineseRemainder(fields).recover(residues, bound);
  }

  /**
   * Predicts the processor time of {@link #count} in a warm JVM, from a few random paths of the
   * walk. It is good for an order of magnitude.
   */
  public static double estimateSeconds(Constraints polytope, Run run) {
    Optional<LinearProgram> program = LinearProgram.of(polytope, run);
    if (program.isEmpty()) {
      return 0;
    }
    Cones cones =
        Cones.of(
            polytope,
            program.get(),
            List.of(),
            run.with(run.settings().withOuter(Settings.Outer.WALK)));
    CostModel costs = new CostModel(cones.rank(), 3, 0, true, Leaf.MAX_INDEX);
    Cursor cursor = cones.cursor();
    SplittableRandom random = new SplittableRandom(0);
    double[] nanoseconds = {0};
    for (int probe = 0; probe < PROBES; probe++) {
      cursor.sample(
          cones.parts().get(0),
          random,
          (tableau, weight) -> {
            run.checkAlive();
            double cost =
                Cursor.cost(tableau) + costs.tree(tableau.matrix().denominator().bitLength(), 1);
            nanoseconds[0] += (double) weight * cost;
          });
    }
    return nanoseconds[0] / PROBES / 1e9;
  }
}
