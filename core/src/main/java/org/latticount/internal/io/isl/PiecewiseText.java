package org.latticount.internal.io.isl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.math.algebra.Polynomial;
import org.latticount.internal.model.set.SetModel;

/**
 * A piecewise quasi-polynomial as it was written. As in isl, it is zero outside all pieces, and
 * pieces that overlap add up.
 */
public record PiecewiseText(List<String> parameters, List<String> variables, List<Piece> pieces) {
  /**
   * A piece.
   *
   * @param domain whose locals include the floors of the value
   * @param value a polynomial in the columns of the domain; null for {@code infty}
   */
  public record Piece(SetModel domain, @Nullable Polynomial value) {}
}
