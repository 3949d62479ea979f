package org.latticount.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.Vectors;

/** Small random polytopes, often degenerate, and their points by plain enumeration. */
public final class RandomPolytopes {
  private RandomPolytopes() {}

  /** Returns a form with entries of at most the given size. */
  public static BigInteger[] form(SplittableRandom random, int dimension, int size) {
    return Vectors.of(random.longs(dimension + 1L, -size, size + 1L).toArray());
  }

  /** Returns {@code -radius <= x_i <= radius}. */
  public static Constraints box(int dimension, int radius) {
    List<BigInteger[]> rows = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      BigInteger[] unit = Vectors.unit(dimension + 1, i);
      rows.add(Vectors.shift(unit, BigInteger.valueOf(radius)));
      rows.add(Vectors.shift(Vectors.negate(unit), BigInteger.valueOf(radius)));
    }
    return Constraints.of(dimension, rows);
  }

  /**
   * Returns a box with random cuts and sometimes an equation, stated or hidden. It may be empty.
   */
  public static Constraints inBox(SplittableRandom random, int dimension, int radius, int size) {
    Constraints polytope = box(dimension, radius);
    for (int cuts = random.nextInt(dimension + 3); cuts > 0; cuts--) {
      BigInteger[] cut = form(random, dimension, size);
      polytope =
          switch (random.nextInt(16)) {
            case 0 -> polytope.withEquation(cut);
            case 1 -> polytope.withInequality(cut).withInequality(Vectors.negate(cut));
            case 2, 3, 4 -> polytope.withInequality(cut);
            default ->
                polytope.withInequality(
                    Vectors.shift(cut, BigInteger.valueOf(random.nextInt(size * radius + 1))));
          };
    }
    return polytope;
  }

  /** Returns a bijection of the lattice, with entries of a few times that many bits. */
  public static AffineMap unimodular(SplittableRandom random, int dimension, int bits) {
    Random source = new Random(random.nextLong());
    BigInteger[][] rows = AffineMap.identity(dimension).rows();
    for (int step = 0; step < 3 * dimension; step++) {
      int i = random.nextInt(dimension);
      int k = random.nextInt(dimension);
      BigInteger factor = new BigInteger(bits, source).subtract(new BigInteger(bits, source));
      rows[i] =
          i == k ? Vectors.shift(rows[i], factor) : Vectors.addMultiple(rows[i], factor, rows[k]);
    }
    return new AffineMap(dimension, rows);
  }

  /** Tries every integer point of the box of that radius, in lexicographic order. */
  public static List<BigInteger[]> points(Constraints polytope, int radius) {
    List<BigInteger[]> points = new ArrayList<>();
    long[] point = new long[polytope.dimension()];
    Arrays.fill(point, -radius);
    while (true) {
      if (polytope.contains(Vectors.of(point))) {
        points.add(Vectors.of(point));
      }
      int i = point.length - 1;
      for (; i >= 0 && point[i] == radius; i--) {
        point[i] = -radius;
      }
      if (i < 0) {
        return points;
      }
      point[i]++;
    }
  }

  /** Returns the natural vectors whose weighted sum is the target, exactly or at most. */
  public static Constraints knapsack(long[] weights, BigInteger target, boolean exactly) {
    int d = weights.length;
    Constraints orthant = Constraints.of(d, Arrays.asList(AffineMap.identity(d).rows()));
    BigInteger[] slack =
        Vectors.shift(Vectors.negate(Vectors.of(Arrays.copyOf(weights, d + 1))), target);
    return exactly ? orthant.withEquation(slack) : orthant.withInequality(slack);
  }
}
