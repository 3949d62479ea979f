package org.latticount.internal.engine.job;

import java.util.List;
import java.util.function.Consumer;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.run.Run;

/** What is summed over the cones: a count, a series, a volume. Immutable, and shared by threads. */
public interface Valuation {
  /** Returns the fields of the results. */
  List<PrimeField> fields();

  /** Returns a new evaluator, for one thread. */
  Evaluator evaluator(Run run);

  /**
   * Accumulates the values of cones. Each addition returns its modelled cost in nanoseconds, and
   * may put large terms off for later. It throws {@link UnluckyChoice} if a denominator vanishes.
   */
  interface Evaluator {
    /** Adds the cone of a basis. */
    double addBasis(Tableau tableau, long coefficient, Consumer<Term> later);

    /** Adds a term that was put off. */
    double addTerm(Term term, Consumer<Term> later);

    /** Moves all that was added since the last call into the total. */
    void drainInto(Residues total);
  }
}
