package org.latticount.internal.count;

import java.math.BigInteger;
import java.util.Optional;
import org.latticount.internal.enumerate.Enumeration;
import org.latticount.internal.polyhedra.Constraints;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.polyhedra.Reduction;
import org.latticount.internal.run.Run;

/** Counts any polyhedron: empty, flat, unbounded or without variables. */
public final class Counting {
  private Counting() {}

  /** Returns the number of integer points; empty if there are infinitely many. */
  public static Optional<BigInteger> count(Constraints polyhedron, Run run) {
    Optional<Reduction> reduction = Reduction.of(polyhedron, run);
    Optional<LinearProgram> program =
        reduction.isEmpty()
            ? Optional.empty()
            : LinearProgram.of(reduction.get().polyhedron(), run);
    if (program.isEmpty()) {
      return Optional.of(BigInteger.ZERO);
    }
    Constraints reduced = reduction.get().polyhedron();
    if (program.get().isBounded()) {
      return Optional.of(Enumeration.count(reduced, run));
    }
    return hasPoint(Recession.of(reduced, run).image(), run)
        ? Optional.empty()
        : Optional.of(BigInteger.ZERO);
  }

  /** Returns whether there is an integer point. */
  public static boolean hasPoint(Constraints polyhedron, Run run) {
    return !count(polyhedron, run).equals(Optional.of(BigInteger.ZERO));
  }
}
