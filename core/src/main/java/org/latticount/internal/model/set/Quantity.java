package org.latticount.internal.model.set;

import java.util.List;

/**
 * A piecewise affine function of the columns of a {@link ModelBuilder}. Minima and maxima are not
 * split into cases, so that {@code x <= min(a, b)} stays a conjunction.
 */
public sealed interface Quantity permits Linear, Quantity.Extreme, Quantity.Cases {
  /** Returns the number of affine forms in it. */
  int size();

  /** The largest or the least of some parts, of which none is {@link Cases}. */
  record Extreme(boolean largest, List<Quantity> parts, int size, int depth) implements Quantity {}

  /** Exactly one guard holds at each point. */
  record Cases(List<Case> cases, int size) implements Quantity {}

  /** The value, which is not {@link Cases}, where the guard holds. */
  record Case(Formula guard, Quantity value) {}
}
