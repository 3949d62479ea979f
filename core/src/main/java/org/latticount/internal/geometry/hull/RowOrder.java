package org.latticount.internal.geometry.hull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Chooses the order in which rows cut a cone. It changes the work, and never the result. */
final class RowOrder {
  private static final int LOW_LENGTH = 4;
  private static final int COMBINATORIAL_VALUES = 3;
  private static final int FEW_VALUES = 32;

  private RowOrder() {}

  /**
   * A random order keeps the expected work near the least possible for rows in low dimension or in
   * general position. On combinatorial ones it breeds large intermediate cones, which the
   * lexicographic order mostly avoids. Rows of a coarse grid go from the outside in, so that most
   * inner ones are redundant by their turn.
   */
  static List<BigInteger[]> of(List<BigInteger[]> rows, int length) {
    List<BigInteger[]> ordered = new ArrayList<>(rows);
    Set<BigInteger> values = new HashSet<>();
    for (int i = 0; i < rows.size() && values.size() <= FEW_VALUES && length > LOW_LENGTH; i++) {
      values.addAll(Arrays.asList(rows.get(i)).subList(0, length - 1));
    }
    if (length <= LOW_LENGTH || values.size() > FEW_VALUES) {
      Collections.shuffle(ordered, new Random(0));
      return ordered;
    }
    ordered.sort(Arrays::compare);
    if (values.size() > COMBINATORIAL_VALUES) {
      double[] sum = new double[length];
      for (BigInteger[] row : rows) {
        Arrays.setAll(sum, j -> sum[j] + row[j].doubleValue());
      }
      ordered.sort(Comparator.comparingDouble(row -> -distance(row, sum, rows.size())));
    }
    return ordered;
  }

  /** Returns a measure of how far the row is from the mean; small entries give exact ties. */
  private static double distance(BigInteger[] row, double[] sum, int count) {
    double total = 0;
    for (int j = 0; j < sum.length; j++) {
      double difference = row[j].doubleValue() * count - sum[j];
      total += difference * difference;
    }
    return total;
  }
}
