package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.latticount.internal.math.lattice.Inverse;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Smith;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/**
 * Proposition 6.1: replaces {@code A x = b} by a system with the same solutions whose columns
 * generate the whole lattice. One Smith form serves every b, and A may have any rank.
 */
public final class PrimitiveRows {
  private final Smith smith;
  private final BigInteger[][] inverseOfRight;

  public PrimitiveRows(BigInteger[][] a, int columns, Run run) {
    smith = Smith.of(a, columns, run);
    Inverse inverse = Inverse.of(smith.right()).orElseThrow();
    inverseOfRight =
        JointAverage.map(inverse.adjugate(), row -> Vectors.scale(row, inverse.determinant()));
  }

  /** Returns the new matrix {@code (I 0) Q^-1}. */
  public BigInteger[][] matrix() {
    return Arrays.copyOf(inverseOfRight, smith.rank());
  }

  /** Returns the new right-hand side {@code S^-1 P b}; empty if no solution is integral. */
  public Optional<BigInteger[]> rightSide(BigInteger[] b) {
    BigInteger[] side = Matrices.apply(smith.left(), b);
    for (int i = 0; i < side.length; i++) {
      if ((i < smith.rank() ? side[i].mod(smith.diagonal()[i]) : side[i]).signum() != 0) {
        return Optional.empty();
      }
    }
    BigInteger[] divided = new BigInteger[smith.rank()];
    Arrays.setAll(divided, i -> side[i].divide(smith.diagonal()[i]));
    return Optional.of(divided);
  }

  /** Returns the rows that give a solution x its free integer coordinates z. */
  public BigInteger[][] coordinates() {
    return Arrays.copyOfRange(inverseOfRight, smith.rank(), inverseOfRight.length);
  }

  /** Returns Q: a solution x is Q times the new right-hand side followed by z. */
  public BigInteger[][] basis() {
    return smith.right();
  }
}
