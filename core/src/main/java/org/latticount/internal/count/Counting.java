package org.latticount.internal.count;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.latticount.internal.enumerate.Enumeration;
import org.latticount.internal.polyhedra.Constraints;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.polyhedra.Reduction;
import org.latticount.internal.run.Run;
import org.latticount.internal.run.Settings;

/** Counts any polyhedron: empty, flat, unbounded or without variables. */
public final class Counting {
  private static final Optional<BigInteger> NONE = Optional.of(BigInteger.ZERO);

  private Counting() {}

  /** Returns the number of integer points; empty if there are infinitely many. */
  public static Optional<BigInteger> count(Constraints polyhedron, Run run) {
    Constraints closed = polyhedron.tightened();
    return product(
        run.settings().method() == Settings.Method.AUTO ? Blocks.of(closed) : List.of(closed), run);
  }

  /** Returns the number of integer points in disjoint polyhedra; empty if it is infinite. */
  public static Optional<BigInteger> sum(
      Iterator<Constraints> pieces,
      Run run,
      BiFunction<Constraints, Run, Optional<BigInteger>> counter) {
    BigInteger sum = BigInteger.ZERO;
    while (pieces.hasNext()) {
      Optional<BigInteger> count = counter.apply(pieces.next(), run);
      if (count.isEmpty()) {
        return count;
      }
      sum = sum.add(count.get());
    }
    return Optional.of(sum);
  }

  /** Returns whether there is an integer point. */
  public static boolean hasPoint(Constraints polyhedron, Run run) {
    return Feasibility.hasPoint(polyhedron, run);
  }

  private static Optional<BigInteger> product(List<Constraints> factors, Run run) {
    if (factors.size() > 1) {
      run.statistics().add("independent blocks", factors.size());
    }
    BigInteger product = BigInteger.ONE;
    boolean infinite = false;
    for (Constraints factor : factors) {
      run.checkAlive();
      Optional<Reduction> reduction = Reduction.of(factor, run);
      Optional<BigInteger> count =
          reduction.isEmpty() ? NONE : countReduced(reduction.get().polyhedron(), run);
      if (count.equals(NONE)) {
        return NONE;
      }
      infinite |= count.isEmpty();
      product = product.multiply(count.orElse(BigInteger.ONE));
    }
    return infinite ? Optional.empty() : Optional.of(product);
  }

  private static Optional<BigInteger> countReduced(Constraints polyhedron, Run run) {
    int d = polyhedron.dimension();
    Settings.Method method = run.settings().method();
    if (d == 0) {
      run.statistics().note("single point", "chosen, since the equations leave no freedom");
      return Optional.of(BigInteger.ONE);
    }
    if (method == Settings.Method.AUTO) {
      if (d == 1) {
        run.statistics().note("interval", "chosen, since one variable is free");
        return Interval.of(polyhedron).size();
      }
      Optional<BigInteger> polygon = d == 2 ? Polygon.count(polyhedron, run) : Optional.empty();
      if (polygon.isPresent()) {
        run.statistics().note("floor sums", "chosen, since two variables are free");
        return polygon;
      }
      Optional<Constraints> tighter = Bounds.tighten(polyhedron, run);
      if (tighter.isPresent()) {
        run.statistics().add("rounds of bound tightening", 1);
        return count(tighter.get(), run);
      }
      List<Constraints> blocks = Blocks.of(polyhedron);
      if (blocks.size() > 1) {
        return product(blocks, run);
      }
    }
    Optional<LinearProgram> program = LinearProgram.of(polyhedron, run);
    if (program.isEmpty()) {
      run.statistics().note("linear programming", "shows that no real point is left");
      return NONE;
    }
    if (!program.get().isBounded()) {
      run.statistics().note("projection", "chosen, since the polyhedron is unbounded");
      return hasPoint(Recession.of(polyhedron, run).image(), run) ? Optional.empty() : NONE;
    }
    return Optional.of(
        switch (method) {
          case AUTO -> Planner.count(polyhedron, program.get(), run);
          case AVERAGE, ENUMERATE -> Enumeration.count(polyhedron, run);
        });
  }
}
