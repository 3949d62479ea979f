package org.latticount.internal.question.genfun;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.engine.paper.Multiplier;
import org.latticount.internal.engine.paper.QueueAlgorithm;
import org.latticount.internal.engine.paper.Trace;
import org.latticount.internal.engine.term.Splitter;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.run.Run;

/**
 * How terms are split until their numerators are short.
 *
 * @param rule the multiplier of the paper's algorithm, or null for the engine's own split
 * @param maxIndex the most monomials that one constant column may give a numerator
 * @param checked whether the paper's invariants are checked
 */
public record Splitting(@Nullable Multiplier rule, int maxIndex, boolean checked) {
  /** Returns a consumer that splits terms of the given rank and passes on the leaves. */
  BiConsumer<Term, Consumer<Term>> splitter(int rank, Trace trace, Run run) {
    if (rank == 0) {
      return (term, leaves) -> leaves.accept(term);
    }
    if (rule == null) {
      Splitter splitter = new Splitter(rank, run);
      return (term, leaves) -> splitFast(term, splitter, leaves);
    }
    QueueAlgorithm queue = new QueueAlgorithm(rule, checked, trace);
    return (term, leaves) -> {
      PaperTerms cone = new PaperTerms(term);
      queue.forEachLeaf(
          cone.model(run),
          state -> maxIndex > 1 && isShort(cone.descendant(state)),
          run,
          leaf -> leaves.accept(cone.descendant(leaf)));
    };
  }

  private void splitFast(Term root, Splitter splitter, Consumer<Term> leaves) {
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term.index().equals(BigInteger.ONE) || (maxIndex > 1 && isShort(term))) {
        leaves.accept(term);
      } else {
        splitter.children(term).forEach(pending::push);
      }
    }
  }

  private boolean isShort(Term term) {
    return Parallelepiped.size(term).compareTo(BigInteger.valueOf(maxIndex)) <= 0;
  }
}
