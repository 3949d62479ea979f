package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Smith;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/** The statements of Sections 7 and 8 as checks, which throw {@link SelfCheckException}. */
public final class Invariants {
  private Invariants() {}

  /** Checks a state in normal form. */
  public static void checkState(JointAverage state, Run run) {
    checkNormalForm(state);
    require(state.equations() <= state.factors().length, "h <= r (Lemma 7.3)");
    checkColumns(state, run);
  }

  /** Checks the raw children of a step, and the indices of its children (Theorem 8.1). */
  public static void checkStep(Step step, Multiplier rule, Run run) {
    step.raw().forEach(child -> checkColumns(child, run));
    JointAverage state = step.state();
    BigInteger index = state.index();
    BigInteger s = state.order();
    List<BigInteger> expected = new ArrayList<>();
    for (BigInteger gamma : state.gamma()) {
      if (step.lift().k().multiply(gamma).mod(s).signum() != 0) {
        BigInteger remainder = Integers.centred(step.lift().k().multiply(gamma), s).abs();
        expected.add(index.divide(s).multiply(remainder));
      }
    }
    List<BigInteger> found = step.children().stream().map(JointAverage::index).toList();
    require(found.equals(expected), "the children's indices (D / s) [k gamma] (Section 5.1)");
    int square = state.factors().length * state.factors().length;
    for (BigInteger child : found) {
      require(child.shiftLeft(1).compareTo(index) <= 0, "the bound D / 2 (Theorem 8.1)");
      require(
          rule != Multiplier.PAPER || child.pow(square).compareTo(index.pow(square - 1)) <= 0,
          "the bound D^(1 - 1/d^2) (Theorem 8.1)");
    }
    require(
        rule != Multiplier.PAPER || Multiplier.meetsMinkowski(step.lift().k(), s, state.gamma()),
        "Minkowski's bound (Lemma 6.3)");
  }

  private static void checkColumns(JointAverage state, Run run) {
    BigInteger[][] columns = JointAverage.join(state.carried(), state.factors());
    require(
        Smith.of(state.bindingBlock(columns), columns.length, run)
            .isPrimitiveOfRank(state.equations()),
        "the generation condition (Theorem 7.1)");
    Smith full = Smith.of(columns, state.width(), run);
    require(full.rank() == columns.length, "column independence (Lemma 7.4)");
    require(full.isPrimitiveOfRank(columns.length), "saturation (Lemma 7.4)");
  }

  private static void checkNormalForm(JointAverage state) {
    BigInteger[] chain = state.chain();
    BigInteger[][] block = state.bindingBlock(state.carried());
    BigInteger[][] rest =
        state.bindingBlock(JointAverage.join(state.factors(), state.numerators()));
    for (int i = 0; i < chain.length; i++) {
      BigInteger s = chain[i];
      require(
          s.compareTo(BigInteger.ONE) > 0
              && (i == 0 || s.mod(chain[i - 1]).signum() == 0)
              && Arrays.equals(block[i], Vectors.scale(Vectors.unit(chain.length, i), s))
              && Arrays.stream(rest[i]).allMatch(c -> c.equals(Integers.centred(c, s))),
          "the normal form (Section 5)");
    }
  }

  private static void require(boolean holds, String statement) {
    if (!holds) {
      throw new SelfCheckException("a state of the paper's algorithm violates " + statement);
    }
  }
}
