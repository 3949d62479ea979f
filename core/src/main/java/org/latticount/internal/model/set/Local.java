package org.latticount.internal.model.set;

import java.math.BigInteger;

/** A column of a {@link SetModel} that is no coordinate of its points. */
public sealed interface Local {
  /** {@code floor(numerator / denominator)} of earlier columns, with a positive denominator. */
  record Floor(Affine numerator, BigInteger denominator) implements Local {}

  /** A column that one {@link Formula.Exists} binds. */
  record Quantified(String name) implements Local {}
}
