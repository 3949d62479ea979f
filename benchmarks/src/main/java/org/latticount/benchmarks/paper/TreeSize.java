package org.latticount.benchmarks.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * The size of a recursion tree.
 *
 * @param leaves an unbiased estimate, unless exact
 * @param depth of the deepest leaf that was seen
 */
record TreeSize(double leaves, int depth, boolean exact) {
  private record Weighted<T>(T node, double weight, double promise) {}

  /**
   * Goes through the tree level by level. Where a level has more inner nodes than {@code width},
   * each survives with a chance that grows with its index, and stands for those that do not.
   */
  static <T> TreeSize of(
      T root,
      int dimension,
      Function<T, BigInteger> index,
      Function<T, List<T>> children,
      int width,
      Random random) {
    List<Weighted<T>> level = List.of(new Weighted<>(root, 1, 1));
    double leaves = 0;
    int depth = 0;
    boolean exact = true;
    for (; !level.isEmpty(); depth++) {
      List<Weighted<T>> next = new ArrayList<>();
      for (Weighted<T> parent : level) {
        for (T child : children.apply(parent.node())) {
          int bits = index.apply(child).bitLength();
          if (bits == 1) {
            leaves += parent.weight();
          } else {
            double promise = parent.weight() * Math.pow(bits, 1.5 * (dimension - 1));
            next.add(new Weighted<>(child, parent.weight(), promise));
          }
        }
      }
      // In this order the sample is spread evenly over the indices.
      next.sort(Comparator.comparing(entry -> index.apply(entry.node())));
      exact &= next.size() <= width;
      level = next.size() <= width ? next : thin(next, width, random);
    }
    return new TreeSize(leaves, depth, exact);
  }

  /** Returns the mean number of leaves and the greatest depth. */
  static TreeSize mean(List<TreeSize> trees) {
    return new TreeSize(
        trees.stream().mapToDouble(TreeSize::leaves).average().orElseThrow(),
        trees.stream().mapToInt(TreeSize::depth).max().orElseThrow(),
        trees.stream().allMatch(TreeSize::exact));
  }

  /** Systematic sampling: one random offset, and a survivor whenever the chances pass a whole. */
  private static <T> List<Weighted<T>> thin(List<Weighted<T>> level, int width, Random random) {
    double total = level.stream().mapToDouble(Weighted::promise).sum();
    List<Weighted<T>> survivors = new ArrayList<>();
    double passed = random.nextDouble();
    for (Weighted<T> entry : level) {
      double chance = Math.min(1, width * entry.promise() / total);
      passed += chance;
      if (passed >= 1) {
        passed--;
        survivors.add(new Weighted<>(entry.node(), entry.weight() / chance, entry.promise()));
      }
    }
    return survivors;
  }
}
