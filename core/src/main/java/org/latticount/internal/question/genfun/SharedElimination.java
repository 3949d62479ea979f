package org.latticount.internal.question.genfun;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.latticount.error.LimitException;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/**
 * SimpCone for {@code A x = b}, {@code x >= 0}, with many right-hand sides at once.
 *
 * <p>One row after another is eliminated from {@code lambda^-b / prod (1 - y_j lambda^(A_j))}. With
 * the entries a_j and the numerator's exponent e in that row, the constant term is a sum over the
 * <em>rising</em> poles if {@code e} is below the sum of the positive a_j (no part at infinity),
 * and a sum over the <em>falling</em> poles if it is above the sum of the negative ones (no pole at
 * zero). Nothing else depends on b. So each right-hand side takes a formula whose condition it
 * meets, its own coefficients are those of a run on its own with these choices, and the pivots are
 * done once for all. A cone with the same pivot columns is the same cone, whoever reached it.
 */
final class SharedElimination {
  /** The most numbers that the cones of one level may hold. */
  private static final long MAX_ENTRIES = 200_000_000;

  /**
   * A cone of the sum.
   *
   * @param coefficients for each right-hand side
   */
  record Basis(BitSet pivots, long[] coefficients) {}

  /**
   * A partial elimination.
   *
   * @param rows {@code (A I)} after the pivots, times the positive denominator
   * @param pivotOfRow the column, or -1
   */
  private record Node(BigInteger[][] rows, BigInteger denominator, int[] pivotOfRow, Basis basis) {}

  /** A node whose rows are only worked out if its coefficients do not cancel. */
  private record Child(Node parent, int column, long[] coefficients) {}

  private final int n;
  private final BigInteger[][] rightSides;
  private final Run run;

  private SharedElimination(int n, BigInteger[][] rightSides, Run run) {
    this.n = n;
    this.rightSides = rightSides;
    this.run = run;
  }

  /** Returns the cones. Every right-hand side must lie in the span of the n columns. */
  static List<Basis> of(BigInteger[][] a, int n, BigInteger[][] rightSides, Run run) {
    int m = a.length;
    BigInteger[][] rows = new BigInteger[m][];
    for (int i = 0; i < m; i++) {
      rows[i] = Vectors.unit(n + m, n + i);
      System.arraycopy(a[i], 0, rows[i], 0, n);
    }
    int[] pivotOfRow = new int[m];
    Arrays.fill(pivotOfRow, -1);
    long[] ones = new long[rightSides.length];
    Arrays.fill(ones, 1);
    List<Node> level =
        List.of(new Node(rows, BigInteger.ONE, pivotOfRow, new Basis(new BitSet(), ones)));
    SharedElimination elimination = new SharedElimination(n, rightSides, run);
    List<Integer> open = new ArrayList<>(IntStream.range(0, m).boxed().toList());
    while (!open.isEmpty() && !level.isEmpty()) {
      int row = open.remove(elimination.cheapest(level, open));
      // A row that depends on the eliminated ones is zero in every node.
      if (!Vectors.isZero(level.get(0).rows()[row], n)) {
        level = elimination.eliminate(level, row);
      }
    }
    return level.stream().map(Node::basis).toList();
  }

  /** Returns the position of the open row that promises the fewest children. */
  private int cheapest(List<Node> level, List<Integer> open) {
    long[] children = new long[open.size()];
    for (Node node : level) {
      run.checkAlive();
      boolean[] small = small(node);
      for (int i = 0; i < children.length; i++) {
        BigInteger[] row = node.rows()[open.get(i)];
        children[i] += Math.min(poles(row, small, true).size(), poles(row, small, false).size());
      }
    }
    int best = 0;
    for (int i = 1; i < children.length; i++) {
      best = children[i] < children[best] ? i : best;
    }
    return best;
  }

  private List<Node> eliminate(List<Node> level, int i) {
    Map<BitSet, Child> children = new LinkedHashMap<>();
    for (Node node : level) {
      run.checkAlive();
      BigInteger[] row = node.rows()[i];
      boolean[] small = small(node);
      List<Integer> rising = poles(row, small, true);
      List<Integer> falling = poles(row, small, false);
      boolean[] takesRising = choose(node, row, rising.size() <= falling.size());
      long[] coefficients = node.basis().coefficients();
      Child[] childOfColumn = new Child[n];
      for (int k = 0; k < coefficients.length; k++) {
        for (int j :
            coefficients[k] == 0 ? List.<Integer>of() : takesRising[k] ? rising : falling) {
          if (childOfColumn[j] == null) {
            BitSet pivots = (BitSet) node.basis().pivots().clone();
            pivots.set(j);
            childOfColumn[j] =
                children.computeIfAbsent(
                    pivots, unseen -> new Child(node, j, new long[coefficients.length]));
          }
          long[] sums = childOfColumn[j].coefficients();
          int sign = row[j].signum() * (takesRising[k] ? 1 : -1);
          sums[k] = Math.addExact(sums[k], sign * coefficients[k]);
        }
      }
      if (children.size() * ((long) row.length * node.rows().length + coefficients.length)
          > MAX_ENTRIES) {
        throw new LimitException(
            "the elimination needs more than " + MAX_ENTRIES + " numbers at once");
      }
    }
    List<Node> next = new ArrayList<>();
    children.forEach(
        (pivots, child) -> {
          if (Arrays.stream(child.coefficients()).anyMatch(c -> c != 0)) {
            next.add(pivot(child, i, pivots));
          }
        });
    return next;
  }

  /** Gives all right-hand sides one formula if one suits them all, and else each its best. */
  private boolean[] choose(Node node, BigInteger[] row, boolean risingIsShorter) {
    BigInteger positive = BigInteger.ZERO;
    BigInteger negative = BigInteger.ZERO;
    for (int j = 0; j < n; j++) {
      positive = positive.add(row[j].max(BigInteger.ZERO));
      negative = negative.add(row[j].min(BigInteger.ZERO));
    }
    BigInteger[] combination = Arrays.copyOfRange(row, n, row.length);
    BitSet mustRise = new BitSet();
    BitSet mustFall = new BitSet();
    for (int k = 0; k < rightSides.length; k++) {
      if (node.basis().coefficients()[k] != 0) {
        BigInteger e = Vectors.dot(combination, rightSides[k]).negate();
        mustFall.set(k, e.compareTo(positive) >= 0);
        mustRise.set(k, e.compareTo(negative) <= 0);
      }
    }
    boolean usual = mustRise.isEmpty() == mustFall.isEmpty() ? risingIsShorter : mustFall.isEmpty();
    boolean[] takesRising = new boolean[rightSides.length];
    for (int k = 0; k < takesRising.length; k++) {
      takesRising[k] = mustRise.get(k) || (usual && !mustFall.get(k));
    }
    return takesRising;
  }

  /** Returns for each column whether the first exponent of its marker is positive. */
  private boolean[] small(Node node) {
    boolean[] small = new boolean[n];
    for (int j = 0; j < n; j++) {
      small[j] = true;
      int first = j;
      for (int i = 0; i < node.rows().length; i++) {
        int pivot = node.pivotOfRow()[i];
        if (pivot >= 0 && pivot < first && node.rows()[i][j].signum() != 0) {
          first = pivot;
          small[j] = node.rows()[i][j].signum() < 0;
        }
      }
    }
    return small;
  }

  private List<Integer> poles(BigInteger[] row, boolean[] small, boolean rising) {
    List<Integer> poles = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if (row[j].signum() != 0 && (small[j] == (row[j].signum() > 0)) == rising) {
        poles.add(j);
      }
    }
    return poles;
  }

  private Node pivot(Child child, int i, BitSet pivots) {
    run.checkAlive();
    Node node = child.parent();
    int j = child.column();
    BigInteger[] row =
        node.rows()[i][j].signum() < 0 ? Vectors.negate(node.rows()[i]) : node.rows()[i];
    BigInteger[][] rows = node.rows().clone();
    for (int k = 0; k < rows.length; k++) {
      if (k != i && (rows[k][j].signum() != 0 || !row[j].equals(node.denominator()))) {
        rows[k] =
            Vectors.floorDivide(
                Vectors.addMultiple(Vectors.scale(rows[k], row[j]), rows[k][j].negate(), row),
                node.denominator());
      }
    }
    rows[i] = row;
    int[] pivotOfRow = node.pivotOfRow().clone();
    pivotOfRow[i] = j;
    return new Node(rows, row[j], pivotOfRow, new Basis(pivots, child.coefficients()));
  }
}
