package org.latticount.internal.math.fraction;

import java.util.List;
import java.util.function.Consumer;
import org.latticount.internal.run.Run;

/** A sum that is not held: each traversal works out the same terms, in the same order. */
public interface FractionSum {
  /** Streams the terms. None has the numerator zero. */
  void forEach(Run run, Consumer<Fraction> out);

  static FractionSum of(List<Fraction> terms) {
    return (run, out) -> terms.stream().filter(term -> !term.numerator().isZero()).forEach(out);
  }
}
