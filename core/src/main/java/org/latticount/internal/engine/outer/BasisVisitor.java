package org.latticount.internal.engine.outer;

import org.latticount.internal.geometry.polyhedra.Tableau;

/** Receives the bases of an outer stage. */
@FunctionalInterface
public interface BasisVisitor {
  /** Takes the cone of the tableau's basis that many times. The tableau is only lent. */
  void visit(Tableau tableau, long coefficient);
}
