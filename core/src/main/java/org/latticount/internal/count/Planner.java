package org.latticount.internal.count;

import java.math.BigInteger;
import java.util.Optional;
import org.latticount.internal.enumerate.Enumeration;
import org.latticount.internal.polyhedra.Constraints;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.run.Run;

/** Chooses how to count a polytope of three or more dimensions. */
final class Planner {
  private Planner() {}

  static BigInteger count(Constraints polytope, LinearProgram program, Run run) {
    if (polytope.inequalities().size() == polytope.dimension() + 1) {
      Optional<Halving> halving = Halving.of(program);
      if (halving.isPresent() && halving.get().estimateSeconds() < 10) {
        return halving.get().count(run);
      }
    }
    return Enumeration.count(polytope, run);
  }
}
