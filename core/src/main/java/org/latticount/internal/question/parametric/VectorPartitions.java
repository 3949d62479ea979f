package org.latticount.internal.question.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.text.Source;

/** The sets {@code { x >= 0 : A x = b }} with the parameters b, from the matrix A alone. */
public final class VectorPartitions {
  /** The most rows, and the most columns. */
  private static final int MAX_SIDE = 1000;

  private VectorPartitions() {}

  /** Names the parameters b1, b2 and so on, or b if there is one. */
  public static SetModel of(List<BigInteger[]> matrix) {
    int rows = matrix.size();
    int width = rows == 0 ? 0 : matrix.get(0).length;
    if (width == 0 || matrix.stream().anyMatch(row -> row.length != width)) {
      throw new InputException("expected a matrix with entries, and as many in every row");
    }
    checkSide(Math.max(rows, width));
    List<BigInteger[]> equations = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      BigInteger[] equation = Vectors.negate(Vectors.unit(rows + width + 1, i));
      System.arraycopy(matrix.get(i), 0, equation, rows, width);
      equations.add(equation);
      parameters.add(rows == 1 ? "b" : "b" + (i + 1));
    }
    List<BigInteger[]> signs =
        IntStream.range(0, width).mapToObj(j -> Vectors.unit(rows + width + 1, rows + j)).toList();
    SetModel plain = SetModel.of(Constraints.of(rows + width, equations, signs));
    return new SetModel(
        parameters, plain.variables().subList(0, width), List.of(), plain.formula(), List.of());
  }

  /**
   * Reads rows that end at a line's end, a semicolon or a closing bracket. A first line with the
   * numbers of rows and columns, as in 4ti2's files, is dropped.
   */
  public static List<BigInteger[]> read(Source source) {
    String text = source.text();
    List<BigInteger[]> rows = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    List<BigInteger> row = new ArrayList<>();
    boolean punctuated = false;
    for (int at = 0; at <= text.length(); at++) {
      int end = ParameterValues.find(text, at, " ,\n;[]()#");
      if (end > at) {
        if (row.isEmpty()) {
          starts.add(at);
        }
        row.add(ParameterValues.integer(source, at, end));
        checkSide(Math.max(row.size(), rows.size()));
      }
      at = text.startsWith("#", end) ? ParameterValues.find(text, end, "\n") : end;
      char mark = at < text.length() ? text.charAt(at) : '\n';
      punctuated |= ";[(".indexOf(mark) >= 0;
      if ("\n;])".indexOf(mark) >= 0 && !row.isEmpty()) {
        rows.add(row.toArray(new BigInteger[0]));
        row.clear();
      }
    }
    if (rows.isEmpty()) {
      throw source.error(0, "expected the rows of a matrix");
    }
    int first = !punctuated && hasSizeLine(rows) ? 1 : 0;
    if (first == 1 && rows.get(1).length == 2) {
      throw source.error(
          starts.get(0), "this may be the matrix's size or its first row; end each row with ';'");
    }
    for (int i = first; i < rows.size(); i++) {
      if (rows.get(i).length != rows.get(first).length) {
        throw source.error(
            starts.get(i),
            "expected "
                + rows.get(first).length
                + " entries in this row, found "
                + rows.get(i).length);
      }
    }
    return rows.subList(first, rows.size());
  }

  private static boolean hasSizeLine(List<BigInteger[]> rows) {
    return rows.size() > 1
        && Arrays.equals(rows.get(0), Vectors.of(rows.size() - 1L, rows.get(1).length));
  }

  private static void checkSide(int side) {
    if (side > MAX_SIDE) {
      throw new LimitException("a matrix may have at most " + MAX_SIDE + " rows and columns");
    }
  }
}
