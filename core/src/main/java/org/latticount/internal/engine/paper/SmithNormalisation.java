package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Smith;
import org.latticount.internal.run.Run;

/** Theorem 5.2: a joint average is a nested one, over the Smith form {@code P B Q} of its block. */
public final class SmithNormalisation {
  private SmithNormalisation() {}

  /** Combines the equations by Q and changes the binding variables by P. */
  public static JointAverage of(JointAverage joint, Run run) {
    int q = joint.equations();
    Smith smith = Smith.of(joint.bindingBlock(joint.carried()), q, run);
    UnaryOperator<BigInteger[]> change =
        monomial ->
            JointAverage.join(
                joint.marker(monomial), Matrices.apply(smith.left(), joint.binding(monomial)));
    BigInteger[][] combined =
        Matrices.multiply(Matrices.transpose(smith.right(), q), joint.carried(), joint.width());
    return joint.over(JointAverage.map(combined, change), change);
  }
}
