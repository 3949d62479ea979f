package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Smith;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/** Proposition 2.2: the constant-term model of a simplicial cone, here with shifts. */
public final class ConeModel {
  private ConeModel() {}

  /**
   * Returns, for each constant vector c, the sum of {@code y^z} over the integer z with {@code
   * facets * z + c >= 0}. The facets are the rows of a nonsingular matrix, the paper's B
   * transposed, and a shift adds the numerator {@code Lambda^(P c)} to the paper's formula.
   */
  public static JointAverage of(BigInteger[][] facets, BigInteger[][] constants, Run run) {
    int d = facets.length;
    Smith smith = Smith.of(facets, d, run);
    BigInteger[][] q = Matrices.transpose(smith.right(), d);
    BigInteger[][] carried = new BigInteger[d][];
    Arrays.setAll(
        carried,
        i -> JointAverage.join(q[i], Vectors.scale(Vectors.unit(d, i), smith.diagonal()[i])));
    UnaryOperator<BigInteger[]> lambda =
        v -> JointAverage.join(Vectors.zero(d), Matrices.apply(smith.left(), v));
    return new JointAverage(
        d,
        1,
        carried,
        JointAverage.map(Matrices.identity(d), unit -> lambda.apply(Vectors.negate(unit))),
        JointAverage.map(constants, lambda));
  }
}
