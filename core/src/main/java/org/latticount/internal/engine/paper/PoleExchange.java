package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Proposition 3.3: a proper rational function that vanishes at 0 has contributions (Proposition
 * 3.1) that sum to zero, so that of the selected pole is minus the sum of the others. Each child is
 * at once the joint average of Proposition 5.3, with a triangular block B.
 */
public final class PoleExchange {
  private PoleExchange() {}

  /**
   * Returns a child for each factor that holds the focused variable, after {@link
   * RemainderReduction#focused}. The old pole takes the place of that factor.
   */
  public static List<JointAverage> children(JointAverage reduced) {
    List<JointAverage> children = new ArrayList<>();
    for (int j = 0; j < reduced.factors().length; j++) {
      if (JointAverage.focused(reduced.factors()[j]).signum() > 0) {
        BigInteger[][] carried = reduced.carried().clone();
        BigInteger[][] factors = reduced.factors().clone();
        carried[carried.length - 1] = factors[j];
        factors[j] = reduced.pole();
        children.add(
            new JointAverage(
                reduced.markers(), -reduced.sign(), carried, factors, reduced.numerators()));
      }
    }
    return children;
  }
}
