package org.latticount.internal.enumerate;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.latticount.internal.lattice.Vectors;
import org.latticount.internal.polyhedra.Constraints;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.run.Run;

/** Enumeration of a polytope that is given by inequalities alone. */
public final class Enumeration {
  private Enumeration() {}

  public static BigInteger count(Constraints polytope, Run run) {
    Optional<LinearProgram> program = LinearProgram.of(polytope, run);
    int d = polytope.dimension();
    if (program.isEmpty() || d == 0) {
      return program.isEmpty() ? BigInteger.ZERO : BigInteger.ONE;
    }
    BigInteger[] first = Vectors.unit(d + 1, 0);
    BigInteger low = program.get().minimum(first).orElseThrow().ceiling();
    BigInteger high = program.get().maximum(first).orElseThrow().floor();
    if (d == 1) {
      return high.subtract(low).add(BigInteger.ONE);
    }
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger x = low; x.compareTo(high) <= 0; x = x.add(BigInteger.ONE)) {
      run.checkAlive();
      BigInteger value = x;
      Constraints slice =
          polytope.mapRows(
              d - 1,
              row -> Vectors.shift(Arrays.copyOfRange(row, 1, d + 1), row[0].multiply(value)));
      sum = sum.add(count(slice, run));
    }
    return sum;
  }
}
