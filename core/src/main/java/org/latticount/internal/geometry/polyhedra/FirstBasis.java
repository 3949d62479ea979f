package org.latticount.internal.geometry.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/**
 * Some basis of a closed polyhedron's constraints, feasible or not.
 *
 * @param tableau with the coordinates as passive rows; equations and lines have no column
 * @param lines a basis of the directions that no constraint sees
 */
record FirstBasis(Tableau tableau, List<BigInteger[]> lines) {
  /** Exchanges each coordinate for a constraint; empty if the equations contradict each other. */
  static Optional<FirstBasis> of(Constraints polyhedron, Run run) {
    int d = polyhedron.dimension();
    int equations = polyhedron.equations().size();
    List<BigInteger[]> all = new ArrayList<>(polyhedron.equations());
    all.addAll(polyhedron.inequalities());
    PivotMatrix matrix = new PivotMatrix(Matrices.of(all), d + 1, BigInteger.ONE);

    // Column j starts as coordinate j, which moves to the row that takes the column.
    int[] rowOfColumn = new int[d];
    Arrays.fill(rowOfColumn, -1);
    List<Integer> slackRows = new ArrayList<>();
    for (int row = 0; row < all.size(); row++) {
      int column = 0;
      while (column < d && (rowOfColumn[column] >= 0 || matrix.sign(row, column) == 0)) {
        column++;
      }
      if (column < d) {
        run.checkAlive();
        matrix.pivot(row, column);
        rowOfColumn[column] = row;
      } else if (row >= equations) {
        slackRows.add(row);
      } else if (matrix.sign(row, d) != 0) {
        return Optional.empty();
      }
    }

    BigInteger[][] coordinates = new BigInteger[d][];
    List<Integer> kept = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      coordinates[j] =
          rowOfColumn[j] >= 0
              ? matrix.row(rowOfColumn[j])
              : Vectors.scale(Vectors.unit(d + 1, j), matrix.denominator());
      if (rowOfColumn[j] >= equations) {
        kept.add(j);
      }
    }
    List<BigInteger[]> lines = new ArrayList<>();
    BigInteger[][] directions = Matrices.transpose(coordinates, d);
    for (int j = 0; j < d; j++) {
      if (rowOfColumn[j] < 0) {
        lines.add(Vectors.primitive(directions[j]));
      }
    }

    int[] columnLabels = new int[kept.size()];
    for (int k = 0; k < columnLabels.length; k++) {
      columnLabels[k] = rowOfColumn[kept.get(k)] - equations;
    }
    kept.add(d);
    int[] rowLabels = new int[slackRows.size()];
    BigInteger[][] rows = new BigInteger[rowLabels.length + d][];
    for (int i = 0; i < rowLabels.length; i++) {
      rowLabels[i] = slackRows.get(i) - equations;
      rows[i] = select(matrix.row(slackRows.get(i)), kept);
    }
    for (int j = 0; j < d; j++) {
      rows[rowLabels.length + j] = select(coordinates[j], kept);
    }
    PivotMatrix entries = new PivotMatrix(rows, kept.size(), matrix.denominator());
    return Optional.of(new FirstBasis(new Tableau(entries, rowLabels, columnLabels), lines));
  }

  private static BigInteger[] select(BigInteger[] row, List<Integer> columns) {
    BigInteger[] selected = new BigInteger[columns.size()];
    for (int k = 0; k < selected.length; k++) {
      selected[k] = row[columns.get(k)];
    }
    return selected;
  }
}
