package org.latticount.internal.engine.outer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.latticount.internal.geometry.polyhedra.PivotMatrix;
import org.latticount.internal.geometry.polyhedra.Tableau;

/**
 * The reverse search of Avis and Fukuda over the feasible bases of the perturbed polyhedron.
 *
 * <p>The tableau's first passive row is an objective that only the root maximises. A basis's parent
 * is the pivot on the rising column with the least label. The search stores no bases but those on
 * its path, and any subtree can be left to someone else.
 */
public final class Walk {
  private static final int SAVED_ENTRIES = 1 << 16;

  private final Tableau tableau;
  private final int objective;

  /** Copies of the first tableaux on the path, which spare the pivots back to them. */
  private final List<Tableau> saved = new ArrayList<>();

  private final int mostSaved;

  /** For each basis on the path: the column and row of the pivot to its child. */
  private int[] path = new int[64];

  Walk(Tableau tableau) {
    this(tableau, SAVED_ENTRIES);
  }

  Walk(Tableau tableau, int savedEntries) {
    this.tableau = tableau;
    objective = tableau.slackRows();
    mostSaved = savedEntries / (tableau.matrix().rows() + 4) / tableau.matrix().width();
  }

  /** Visits the present basis and its descendants; once told to stop, hands on what is left. */
  void search(BasisVisitor visitor, BooleanSupplier stop, Consumer<Bases> rest) {
    visitor.visit(tableau, 1);
    int depth = 0;
    boolean isSaved = false;
    for (int column = 0; column < tableau.rank() || depth > 0; column++) {
      if (column == tableau.rank()) {
        column = path[2 * --depth];
        isSaved = depth < mostSaved;
        if (isSaved) {
          tableau.copyFrom(saved.get(depth));
        } else {
          tableau.pivot(path[2 * depth + 1], column);
        }
        continue;
      }
      int row = childRow(column);
      if (row >= 0 && stop.getAsBoolean()) {
        rest.accept(new Bases.Subtree(basisAfter(row, column)));
      } else if (row >= 0) {
        if (!isSaved && depth < mostSaved) {
          save(depth);
        }
        if (2 * depth == path.length) {
          path = Arrays.copyOf(path, 4 * depth);
        }
        path[2 * depth] = column;
        path[2 * depth + 1] = row;
        depth++;
        tableau.pivot(row, column);
        visitor.visit(tableau, 1);
        isSaved = false;
        column = -1;
      }
    }
  }

  private void save(int depth) {
    if (depth == saved.size()) {
      saved.add(tableau.copy());
    } else {
      saved.get(depth).copyFrom(tableau);
    }
  }

  /** Returns the row that leads along a column to a child, or -1 if the edge leads to none. */
  int childRow(int column) {
    PivotMatrix matrix = tableau.matrix();
    if (matrix.sign(objective, column) >= 0) {
      return -1;
    }
    int row = tableau.blockingRow(column);
    for (int k = 0; row >= 0 && k < tableau.rank(); k++) {
      int other = tableau.columnInOrder(k);
      if (tableau.columnLabel(other) > tableau.rowLabel(row)) {
        break;
      }
      // The sign of the objective along the other column, after the pivot, is opposite to this.
      if (matrix.minorSign(objective, row, other, column) < 0) {
        return -1;
      }
    }
    return row;
  }

  private int[] basisAfter(int row, int column) {
    int[] basis = tableau.basis();
    basis[Arrays.binarySearch(basis, tableau.columnLabel(column))] = tableau.rowLabel(row);
    Arrays.sort(basis);
    return basis;
  }
}
