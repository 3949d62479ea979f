package org.latticount.internal.engine.outer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.latticount.error.LimitException;
import org.latticount.internal.geometry.polyhedra.PivotMatrix;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/**
 * SimpCone[S] of Xin, Xu and Zhang: takes the constant term of {@code lambda^(-b) / prod (1 - y_j
 * lambda^(A_j))} one equation at a time, for the equations {@code A x = b} among the slacks.
 *
 * <p>A term is its set of pivot columns, so equal terms are combined by adding their signs. In the
 * equation at hand let {@code a_j} be the entries and e the constant, and call column j rising if
 * {@code a_j} has the sign of the first nonzero entry of the column's ray. The constant term is the
 * sum of {@code sign(a_j) T_j} over the rising columns if e is below the sum of the positive
 * entries, and of {@code -sign(a_j) T_j} over the others if e is above the sum of the negative
 * ones. Only the sign of e is used here, so that the result holds for every positive dilate.
 */
final class SimpCone {
  /** Each level is held whole, at about 100 bytes a term. */
  private static final int MAX_TERMS = 4_000_000;

  /** An equation is judged on about this many terms. */
  private static final int SAMPLE = 128;

  /** The S of SimpCone[S]. */
  enum Strategy {
    /** The equations in their order, and the first formula wherever both apply. */
    ORDERED,
    /** The equation and the formula that give the fewest terms. */
    FEWEST
  }

  private final int slacks;
  private final Strategy strategy;
  private final Run run;

  /** Its slack rows are the pivot columns of some term, and its passive rows the equations left. */
  private Tableau tableau;

  /** The coefficients, by the bit set of the slacks that are no pivot columns. */
  private SortedMap<BigInteger, Integer> terms = new TreeMap<>();

  private SimpCone(Tableau root, Strategy strategy, Run run) {
    this.strategy = strategy;
    this.run = run;
    slacks = root.rank() + root.slackRows();
    BigInteger[][] equations = new BigInteger[root.slackRows()][];
    for (int i = 0; i < equations.length; i++) {
      BigInteger[] equation = Vectors.zero(slacks + 1);
      equation[root.rowLabel(i)] = root.matrix().denominator().negate();
      for (int l = 0; l <= root.rank(); l++) {
        equation[l < root.rank() ? root.columnLabel(l) : slacks] = root.matrix().entry(i, l);
      }
      equations[i] = Vectors.primitive(equation);
    }
    int[] labels = IntStream.range(0, slacks).toArray();
    tableau =
        new Tableau(new PivotMatrix(equations, slacks + 1, BigInteger.ONE), new int[0], labels);
    terms.put(BigInteger.ONE.shiftLeft(slacks).subtract(BigInteger.ONE), 1);
  }

  /** Returns the bases of the polyhedron that a tableau describes; no part if they all cancel. */
  static List<Bases> decompose(Tableau root, Strategy strategy, Run run) {
    SimpCone stage = new SimpCone(root, strategy, run);
    for (int level = 0; level < root.slackRows() && !stage.terms.isEmpty(); level++) {
      int row = strategy == Strategy.ORDERED ? level : stage.bestRow();
      stage.terms = stage.eliminate(row, 1);
      stage.pivotOut(row);
    }
    return stage.terms.isEmpty() ? List.of() : List.of(stage.listed());
  }

  private int bestRow() {
    int best = tableau.slackRows();
    int fewest = Integer.MAX_VALUE;
    for (int row = best; row < tableau.matrix().rows(); row++) {
      int size = eliminate(row, 1 + terms.size() / SAMPLE).size();
      if (size < fewest) {
        best = row;
        fewest = size;
      }
    }
    return best;
  }

  /** Eliminates an equation from every {@code stride}-th term. */
  private SortedMap<BigInteger, Integer> eliminate(int row, int stride) {
    SortedMap<BigInteger, Integer> next = new TreeMap<>();
    int position = 0;
    for (Map.Entry<BigInteger, Integer> term : terms.entrySet()) {
      if (position++ % stride == 0) {
        run.checkAlive();
        tableau.moveTo(labels(term.getKey()));
        addChildren(row, term.getKey(), term.getValue(), next);
        if (next.size() > MAX_TERMS) {
          throw new LimitException(
              "SimpCone holds at most " + MAX_TERMS + " terms; the walk has no such limit");
        }
      }
    }
    return next;
  }

  private void addChildren(
      int row, BigInteger free, int coefficient, Map<BigInteger, Integer> next) {
    PivotMatrix matrix = tableau.matrix();
    boolean[] rising = new boolean[tableau.rank()];
    boolean anyPositive = false;
    boolean anyNegative = false;
    int surplusOfRising = 0;
    for (int j = 0; j < rising.length; j++) {
      int sign = matrix.sign(row, j);
      if (sign != 0) {
        anyPositive |= sign > 0;
        anyNegative |= sign < 0;
        rising[j] = sign == leadingSign(j);
        surplusOfRising += rising[j] ? 1 : -1;
      }
    }
    int constant = matrix.sign(row, tableau.rank());
    boolean first = constant < 0 || (constant == 0 && anyPositive);
    if (constant == 0 && anyPositive && anyNegative && strategy == Strategy.FEWEST) {
      first = surplusOfRising <= 0;
    }
    for (int j = 0; j < rising.length; j++) {
      if (matrix.sign(row, j) != 0 && rising[j] == first) {
        int sign = first ? matrix.sign(row, j) : -matrix.sign(row, j);
        next.merge(
            free.clearBit(tableau.columnLabel(j)),
            sign * coefficient,
            (a, b) -> a + b == 0 ? null : Integer.valueOf(Math.addExact(a, b)));
      }
    }
  }

  /** Returns the sign of the first slack, by label, that moves along a column. */
  private int leadingSign(int column) {
    int label = tableau.columnLabel(column);
    int sign = 1;
    for (int i = 0; i < tableau.slackRows(); i++) {
      if (tableau.rowLabel(i) < label && tableau.matrix().sign(i, column) != 0) {
        label = tableau.rowLabel(i);
        sign = tableau.matrix().sign(i, column);
      }
    }
    return sign;
  }

  /** Solves an equation for some slack, and drops the column that the equation then takes. */
  private void pivotOut(int row) {
    PivotMatrix matrix = tableau.matrix().copy();
    int column = 0;
    while (matrix.sign(row, column) == 0) {
      column++;
    }
    matrix.pivot(row, column);
    int dropped = column;
    int[] kept = IntStream.range(0, matrix.width()).filter(l -> l != dropped).toArray();
    BigInteger[][] rows = new BigInteger[matrix.rows()][kept.length];
    for (int i = 0; i < rows.length; i++) {
      for (int l = 0; l < kept.length; l++) {
        rows[i][l] = matrix.entry(i, kept[l]);
      }
    }
    int solved = tableau.slackRows();
    Matrices.swap(rows, row, solved);
    int[] rowLabels = new int[solved + 1];
    Arrays.setAll(rowLabels, i -> i < solved ? tableau.rowLabel(i) : tableau.columnLabel(dropped));
    int[] columnLabels = new int[kept.length - 1];
    Arrays.setAll(columnLabels, l -> tableau.columnLabel(kept[l]));
    tableau =
        new Tableau(
            new PivotMatrix(rows, kept.length, matrix.denominator()), rowLabels, columnLabels);
  }

  private Bases.Listed listed() {
    int words = slacks / Long.SIZE + 1;
    long[] tight = new long[Math.multiplyExact(words, terms.size())];
    int[] coefficients = new int[terms.size()];
    int k = 0;
    for (Map.Entry<BigInteger, Integer> term : terms.entrySet()) {
      for (int w = 0; w < words; w++) {
        tight[k * words + w] = term.getKey().shiftRight(w * Long.SIZE).longValue();
      }
      coefficients[k++] = term.getValue();
    }
    return new Bases.Listed(tight, coefficients);
  }

  private int[] labels(BigInteger set) {
    int[] labels = new int[set.bitCount()];
    for (int label = 0, at = 0; at < labels.length; label++) {
      if (set.testBit(label)) {
        labels[at++] = label;
      }
    }
    return labels;
  }
}
