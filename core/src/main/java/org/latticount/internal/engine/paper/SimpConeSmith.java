package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Smith;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/** Proposition 2.3: a cone of SimpCone's output for {@code A x = b}, as nested averages. */
public final class SimpConeSmith {
  private SimpConeSmith() {}

  /**
   * Returns, for each right-hand side, the sum of {@code y^x} over the integer solutions that are
   * at least zero outside the pivot columns.
   *
   * @param a of full row rank, with n columns
   * @param pivots the paper's J, whose block is nonsingular
   */
  public static JointAverage of(
      BigInteger[][] a, int n, BitSet pivots, BigInteger[][] rightSides, Run run) {
    int m = a.length;
    BigInteger[][] columns = Matrices.transpose(a, n);
    BigInteger[][] block = Matrices.of(pivots.stream().mapToObj(j -> columns[j]).toList());
    BigInteger[][] units = Matrices.of(pivots.stream().mapToObj(j -> Vectors.unit(n, j)).toList());
    Smith smith = Smith.of(Matrices.transpose(block, m), m, run);
    BigInteger[][] q = Matrices.multiply(Matrices.transpose(smith.right(), m), units, n);
    BigInteger[][] carried = new BigInteger[m][];
    Arrays.setAll(
        carried,
        i -> JointAverage.join(q[i], Vectors.scale(Vectors.unit(m, i), smith.diagonal()[i])));
    List<BigInteger[]> factors = new ArrayList<>();
    for (int j = pivots.nextClearBit(0); j < n; j = pivots.nextClearBit(j + 1)) {
      factors.add(JointAverage.join(Vectors.unit(n, j), Matrices.apply(smith.left(), columns[j])));
    }
    BigInteger[][] numerators =
        JointAverage.map(
            rightSides,
            b ->
                JointAverage.join(
                    Vectors.zero(n), Vectors.negate(Matrices.apply(smith.left(), b))));
    return new JointAverage(n, 1, carried, Matrices.of(factors), numerators);
  }
}
