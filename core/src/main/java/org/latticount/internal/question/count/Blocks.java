package org.latticount.internal.question.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.latticount.internal.geometry.polyhedra.Constraints;

/** Splits a polyhedron into factors that share no variable. */
public final class Blocks {
  private Blocks() {}

  /** Returns the factors, or the polyhedron alone. It must have no strict inequality. */
  public static List<Constraints> of(Constraints polyhedron) {
    int d = polyhedron.dimension();
    int[] parent = new int[d];
    for (int j = 0; j < d; j++) {
      parent[j] = j;
    }
    link(polyhedron.equations(), parent);
    link(polyhedron.inequalities(), parent);
    Map<Integer, List<Integer>> columns = new LinkedHashMap<>();
    for (int j = 0; j < d; j++) {
      group(columns, root(parent, j)).add(j);
    }
    if (columns.size() <= 1) {
      return List.of(polyhedron);
    }
    Map<Integer, List<BigInteger[]>> equations = share(polyhedron.equations(), parent, columns);
    Map<Integer, List<BigInteger[]>> inequalities =
        share(polyhedron.inequalities(), parent, columns);
    List<Constraints> factors = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> block : columns.entrySet()) {
      factors.add(
          Constraints.of(
              block.getValue().size(),
              group(equations, block.getKey()),
              group(inequalities, block.getKey())));
    }
    return factors;
  }

  private static void link(List<BigInteger[]> rows, int[] parent) {
    for (BigInteger[] row : rows) {
      int first = firstColumn(row);
      for (int j = first + 1; j < parent.length; j++) {
        if (row[j].signum() != 0) {
          parent[root(parent, j)] = root(parent, first);
        }
      }
    }
  }

  private static Map<Integer, List<BigInteger[]>> share(
      List<BigInteger[]> rows, int[] parent, Map<Integer, List<Integer>> columns) {
    Map<Integer, List<BigInteger[]>> shares = new HashMap<>();
    for (BigInteger[] row : rows) {
      int block = root(parent, firstColumn(row));
      List<Integer> own = group(columns, block);
      BigInteger[] narrow = new BigInteger[own.size() + 1];
      for (int k = 0; k < own.size(); k++) {
        narrow[k] = row[own.get(k)];
      }
      narrow[own.size()] = row[parent.length];
      group(shares, block).add(narrow);
    }
    return shares;
  }

  /** A constant row goes with the last column. */
  private static int firstColumn(BigInteger[] row) {
    int j = 0;
    while (j < row.length - 2 && row[j].signum() == 0) {
      j++;
    }
    return j;
  }

  private static int root(int[] parent, int column) {
    while (parent[column] != column) {
      parent[column] = parent[parent[column]];
      column = parent[column];
    }
    return column;
  }

  private static <T> List<T> group(Map<Integer, List<T>> groups, int block) {
    List<T> group = groups.get(block);
    if (group == null) {
      group = new ArrayList<>();
      groups.put(block, group);
    }
    return group;
  }
}
