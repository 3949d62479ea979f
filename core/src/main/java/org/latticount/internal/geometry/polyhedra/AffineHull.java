package org.latticount.internal.geometry.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/** Finds the equations that a polyhedron's inequalities imply. */
public final class AffineHull {
  private AffineHull() {}

  /**
   * Returns the same set of real points with the implied equations stated as equations, so that all
   * inequalities are strict on the relative interior; empty if the set is empty.
   */
  public static Optional<Constraints> explicit(Constraints polyhedron, Run run) {
    Optional<LinearProgram> program = LinearProgram.of(polyhedron, run);
    if (program.isEmpty()) {
      return Optional.empty();
    }
    List<BigInteger[]> rows = polyhedron.closure().inequalities();
    boolean[] positive = new boolean[rows.size()];
    markPositive(rows, program.get().point(), positive);
    List<BigInteger[]> equations = new ArrayList<>(polyhedron.equations());
    List<BigInteger[]> inequalities = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (!positive[i]) {
        positive[i] = program.get().maximum(rows.get(i)).isEmpty();
        markPositive(rows, program.get().point(), positive);
      }
      if (i < polyhedron.inequalities().size()) {
        (positive[i] ? inequalities : equations).add(rows.get(i));
      } else if (!positive[i]) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Constraints(polyhedron.dimension(), equations, inequalities, polyhedron.strict()));
  }

  private static void markPositive(List<BigInteger[]> rows, Rational[] point, boolean[] positive) {
    Rational[] homogeneous = Arrays.copyOf(point, point.length + 1);
    homogeneous[point.length] = Rational.ONE;
    BigInteger[] scaled = Vectors.clearDenominators(homogeneous);
    for (int i = 0; i < positive.length; i++) {
      positive[i] = positive[i] || Vectors.dot(rows.get(i), scaled).signum() > 0;
    }
  }
}
