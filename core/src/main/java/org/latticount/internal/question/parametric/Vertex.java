package org.latticount.internal.question.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.latticount.internal.geometry.polyhedra.PivotMatrix;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;

/**
 * A basis of a {@link Fibration}: a vertex as a function of the parameters, and its cone. The
 * matrix gives the other slacks and the coordinates in the tight slacks, the parameters and 1.
 */
final class Vertex {
  private final PivotMatrix matrix;
  private final int rank;

  /** By row: the position of its inequality, or {@code -1 - j} for the coordinate j. */
  private final int[] rowLabels;

  private final int[] columnLabels;

  /** By row: its value at the vertex times the index, as a form in the parameters. */
  private final BigInteger[][] values;

  private Vertex(PivotMatrix matrix, int[] rowLabels, int[] columnLabels) {
    this.matrix = matrix;
    this.rowLabels = rowLabels;
    this.columnLabels = columnLabels;
    rank = columnLabels.length;
    values = new BigInteger[rowLabels.length][];
    for (int row = 0; row < values.length; row++) {
      values[row] = Arrays.copyOfRange(matrix.row(row), rank, matrix.width());
    }
  }

  /** Returns some basis, which need not be feasible anywhere. */
  static Vertex any(Fibration fibration) {
    int rank = fibration.rank();
    PivotMatrix matrix =
        new PivotMatrix(
            Matrices.of(fibration.inequalities()),
            rank + fibration.freeParameters() + 1,
            BigInteger.ONE);
    int[] rowLabels = new int[matrix.rows()];
    Arrays.setAll(rowLabels, row -> row);
    int[] columnLabels = new int[rank];
    for (int column = 0; column < rank; column++) {
      int row = 0;
      while (rowLabels[row] < 0 || matrix.sign(row, column) == 0) {
        row++;
      }
      matrix.pivot(row, column);
      columnLabels[column] = row;
      rowLabels[row] = -1 - column;
    }
    return new Vertex(matrix, rowLabels, columnLabels);
  }

  /** Returns the tight inequalities. */
  BitSet basis() {
    BitSet basis = new BitSet();
    for (int label : columnLabels) {
      basis.set(label);
    }
    return basis;
  }

  BigInteger index() {
    return matrix.denominator();
  }

  /** Returns the index times the coordinates of the edges' directions, which are the columns. */
  BigInteger[][] edges() {
    BigInteger[][] edges = new BigInteger[rank][];
    for (int row = 0; row < rowLabels.length; row++) {
      if (rowLabels[row] < 0) {
        edges[-1 - rowLabels[row]] = Arrays.copyOf(matrix.row(row), rank);
      }
    }
    return edges;
  }

  /** Returns the index times the coordinates, as forms in the parameters. */
  BigInteger[][] position() {
    BigInteger[][] position = new BigInteger[rank][];
    for (int row = 0; row < rowLabels.length; row++) {
      if (rowLabels[row] < 0) {
        position[-1 - rowLabels[row]] = values[row];
      }
    }
    return position;
  }

  /** Returns the forms in the parameters that are at least zero where this is a vertex. */
  List<BigInteger[]> conditions() {
    List<BigInteger[]> conditions = new ArrayList<>();
    for (int row = 0; row < rowLabels.length; row++) {
      if (rowLabels[row] >= 0) {
        conditions.add(values[row]);
      }
    }
    return conditions;
  }

  /**
   * The basis at one generic choice of the parameters: a point moved a little along a direction,
   * and ever less along each axis. Then, by still less, the inequalities are relaxed in their
   * order. So each slack is a vector of ever smaller parts, and no two ratios tie.
   */
  final class At {
    private final BigInteger[] atPoint = new BigInteger[values.length];
    private final BigInteger[] direction;
    private final Map<BitSet, Vertex> known;

    /** Takes the point with its denominator last, and all bases that are made already. */
    At(BigInteger[] point, BigInteger[] direction, Map<BitSet, Vertex> known) {
      this.direction = direction;
      this.known = known;
      Arrays.setAll(atPoint, row -> Vectors.dot(values[row], point));
    }

    /** Returns this basis if it is feasible, else the next by Bland's rule; empty if none is. */
    Optional<Vertex> repaired() {
      int violated = -1;
      for (int row = 0; row < rowLabels.length; row++) {
        if (rowLabels[row] >= 0
            && (violated < 0 || rowLabels[row] < rowLabels[violated])
            && isNegative(row)) {
          violated = row;
        }
      }
      if (violated < 0) {
        return Optional.of(Vertex.this);
      }
      int best = -1;
      for (int j = 0; j < rank; j++) {
        if (matrix.sign(violated, j) > 0 && (best < 0 || columnLabels[j] < columnLabels[best])) {
          best = j;
        }
      }
      return best < 0 ? Optional.empty() : Optional.of(pivoted(violated, best));
    }

    /** Returns the other end of an edge of a feasible basis. */
    Vertex neighbour(int column) {
      int best = -1;
      for (int row = 0; row < rowLabels.length; row++) {
        if (rowLabels[row] >= 0
            && matrix.sign(row, column) < 0
            && (best < 0 || blocksEarlier(row, best, column))) {
          best = row;
        }
      }
      return pivoted(best, column);
    }

    private Vertex pivoted(int row, int column) {
      BitSet basis = basis();
      basis.clear(columnLabels[column]);
      basis.set(rowLabels[row]);
      return known.computeIfAbsent(
          basis,
          unseen -> {
            PivotMatrix next = matrix.copy();
            next.pivot(row, column);
            int[] nextRows = rowLabels.clone();
            int[] nextColumns = columnLabels.clone();
            nextRows[row] = columnLabels[column];
            nextColumns[column] = rowLabels[row];
            return new Vertex(next, nextRows, nextColumns);
          });
    }

    private boolean isNegative(int row) {
      int sign = 0;
      for (int level = 0; sign == 0; level++) {
        sign = part(row, level).signum();
      }
      return sign < 0;
    }

    private boolean blocksEarlier(int a, int b, int column) {
      int sign = 0;
      for (int level = 0; sign == 0; level++) {
        sign =
            part(a, level)
                .multiply(matrix.entry(b, column))
                .compareTo(part(b, level).multiply(matrix.entry(a, column)));
      }
      return sign > 0;
    }

    private BigInteger part(int row, int level) {
      if (level < 2) {
        return level == 0 ? atPoint[row] : Vectors.dot(values[row], direction);
      }
      int label = level - 2 - direction.length;
      if (label < 0) {
        return values[row][level - 2];
      }
      for (int j = 0; j < rank; j++) {
        if (columnLabels[j] == label) {
          return matrix.entry(row, j).negate();
        }
      }
      return label == rowLabels[row] ? index() : BigInteger.ZERO;
    }
  }
}
