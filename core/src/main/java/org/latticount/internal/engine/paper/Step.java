package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.latticount.internal.run.Run;

/**
 * Steps 3 to 5 of Algorithm 6.5 on one state in normal form.
 *
 * @param raw the children as pole exchange leaves them
 * @param children the same in normal form; their sum is the state
 */
public record Step(
    JointAverage state, UnitLift lift, List<JointAverage> raw, List<JointAverage> children) {
  /** Splits by the multiplier that the rule chooses. */
  public static Step of(JointAverage state, Multiplier rule, Run run) {
    return of(state, rule.choose(state.order(), state.gamma(), run), run);
  }

  /** Splits by any multiplier with {@code 0 < |k| < s}. */
  public static Step of(JointAverage state, BigInteger k, Run run) {
    UnitLift lift = UnitLift.of(k, state.order());
    JointAverage moved =
        lift.g().equals(BigInteger.ONE)
            ? MultiplierTransfer.coprime(state, lift)
            : MultiplierTransfer.split(state, lift);
    List<JointAverage> raw = PoleExchange.children(RemainderReduction.focused(moved));
    List<JointAverage> children = new ArrayList<>();
    for (JointAverage child : raw) {
      children.add(RemainderReduction.toNormalForm(SmithNormalisation.of(child, run)));
    }
    return new Step(state, lift, raw, children);
  }
}
