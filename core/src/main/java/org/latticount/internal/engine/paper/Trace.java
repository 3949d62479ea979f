package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Is told of every state of the recursion, parents before their children. */
public interface Trace {
  Trace NONE = (depth, state, lift) -> {};

  /** Notes a state, with its multiplier unless it is not split. */
  void visit(int depth, JointAverage state, @Nullable UnitLift lift);

  /** Returns a trace that hands over the lines of an indented tree. */
  static Trace tree(Consumer<String> lines) {
    return (depth, state, lift) -> lines.accept("  ".repeat(depth) + label(state, lift, ", "));
  }

  /** Returns a trace that hands over the nodes and edges of a Graphviz digraph. */
  static Trace graph(Consumer<String> lines) {
    return new Trace() {
      private final Deque<Long> ancestors = new ArrayDeque<>();
      private long node;

      @Override
      public void visit(int depth, JointAverage state, @Nullable UnitLift lift) {
        while (ancestors.size() > depth) {
          ancestors.pop();
        }
        node++;
        lines.accept("  n" + node + " [label=\"" + label(state, lift, "\\n") + "\"];");
        if (depth > 0) {
          lines.accept("  n" + ancestors.peek() + " -> n" + node + ";");
        }
        ancestors.push(node);
      }
    };
  }

  private static String label(JointAverage state, @Nullable UnitLift lift, String separator) {
    StringJoiner label = new StringJoiner(separator);
    label.add((state.sign() > 0 ? "+" : "-") + " index " + state.index());
    if (state.equations() > 0) {
      label.add(
          Arrays.stream(state.chain())
              .map(BigInteger::toString)
              .collect(Collectors.joining(" | ", "chain ", "")));
    }
    if (lift != null) {
      label.add("k = " + lift.k());
      label.add("(g, b, kappa) = (" + lift.g() + ", " + lift.b() + ", " + lift.kappa() + ")");
    }
    return label.toString();
  }
}
