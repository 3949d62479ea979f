package org.latticount.internal.engine.outer;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.latticount.internal.geometry.polyhedra.PivotMatrix;
import org.latticount.internal.geometry.polyhedra.Tableau;

/** Moves one tableau through parts of an outer stage. One instance serves one thread. */
public final class Cursor {
  private final Tableau tableau;
  private final Walk walk;

  Cursor(Tableau tableau) {
    this.tableau = tableau;
    walk = new Walk(tableau);
  }

  /** Returns the modelled nanoseconds of moving to a basis. */
  public static double cost(Tableau tableau) {
    PivotMatrix matrix = tableau.matrix();
    return 100 + (matrix.fitsWords() ? 5.0 : 200.0) * matrix.rows() * matrix.width();
  }

  /** Visits at least one basis of the part; once told to stop, hands on the others as new parts. */
  public void visit(Bases part, BasisVisitor visitor, BooleanSupplier stop, Consumer<Bases> rest) {
    if (part instanceof Bases.Listed listed) {
      int done = 0;
      do {
        tableau.moveTo(listed.basis(done));
        visitor.visit(tableau, listed.coefficients()[done++]);
      } while (done < listed.size() && !stop.getAsBoolean());
      int middle = (done + listed.size()) / 2;
      if (done < middle) {
        rest.accept(listed.slice(done, middle));
      }
      if (middle < listed.size()) {
        rest.accept(listed.slice(middle, listed.size()));
      }
    } else {
      tableau.moveTo(((Bases.Subtree) part).basis());
      walk.search(visitor, stop, rest);
    }
  }

  /**
   * Visits a random sample of a part, with coefficients such that the weighted sum of any function
   * of the bases is unbiased (Knuth's estimate).
   */
  public void sample(Bases part, SplittableRandom random, BasisVisitor visitor) {
    if (part instanceof Bases.Listed listed) {
      tableau.moveTo(listed.basis(random.nextInt(listed.size())));
      visitor.visit(tableau, listed.size());
      return;
    }
    tableau.moveTo(((Bases.Subtree) part).basis());
    for (double weight = 1; weight > 0; ) {
      visitor.visit(tableau, (long) weight);
      int children = 0;
      int chosen = -1;
      for (int column = 0; column < tableau.rank(); column++) {
        if (walk.childRow(column) >= 0 && random.nextInt(++children) == 0) {
          chosen = column;
        }
      }
      if (children > 0) {
        tableau.pivot(tableau.blockingRow(chosen), chosen);
      }
      weight *= children;
    }
  }
}
