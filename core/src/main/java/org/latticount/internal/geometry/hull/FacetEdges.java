package org.latticount.internal.geometry.hull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.run.Run;

/**
 * Joins the adjacent rays of a new facet. In a pointed cone of rank k, two rays are adjacent when
 * they share at least k - 2 tight rows and no third ray has all of these. A simple ray has just k -
 * 1 tight rows, which are independent, so for it the count decides.
 */
final class FacetEdges {
  private final List<Ray> rays;
  private final int rank;
  private final long[][] masks;

  /** The rows of an edge through a simple ray: all its tight ones but one. */
  private static final class Edge {
    private final long[] mask;

    Edge(long[] tight, int without) {
      mask = tight.clone();
      if (without >= 0) {
        mask[without >> 6] &= ~(1L << without);
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Edge edge && Arrays.equals(mask, edge.mask);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long word : mask) {
        hash = (hash ^ (hash >>> 29) ^ word) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> 32);
    }
  }

  /**
   * Numbers anew the rows that two rays of the facet share, so that the masks stay short.
   *
   * @param scratch one zero for each row, and so again afterwards
   */
  FacetEdges(List<Ray> rays, int rank, int[] scratch) {
    this.rays = rays;
    this.rank = rank;
    int shared = 0;
    for (Ray ray : rays) {
      for (int row : ray.tight) {
        scratch[row] = scratch[row] == 0 ? -1 : scratch[row] < 0 ? ++shared : scratch[row];
      }
    }
    masks = new long[rays.size()][(shared + 63) >> 6];
    for (int i = 0; i < masks.length; i++) {
      for (int row : rays.get(i).tight) {
        int bit = scratch[row] - 1;
        if (bit >= 0) {
          masks[i][bit >> 6] |= 1L << bit;
        }
      }
    }
    for (Ray ray : rays) {
      for (int row : ray.tight) {
        scratch[row] = 0;
      }
    }
  }

  void link(Run run) {
    Map<Edge, Ray> open = new HashMap<>();
    long[] near = new long[masks.length];
    int[] neighbours = new int[masks.length];
    for (int i = 0; i < masks.length; i++) {
      run.checkAlive();
      if (isSimple(i)) {
        linkSimple(i, open);
      } else {
        linkDegenerate(i, near, neighbours);
      }
    }
  }

  private boolean isSimple(int i) {
    return rays.get(i).tight.length == rank - 1;
  }

  /** Two simple rays find each other by the rows of their edge. */
  private void linkSimple(int i, Map<Edge, Ray> open) {
    long[] mask = masks[i];
    int shared = countCommon(mask, mask);
    if (shared == rank - 2) {
      meet(new Edge(mask, -1), rays.get(i), open);
    } else if (shared == rank - 1) {
      for (int word = 0; word < mask.length; word++) {
        for (long rest = mask[word]; rest != 0; rest &= rest - 1) {
          meet(new Edge(mask, 64 * word + Long.numberOfTrailingZeros(rest)), rays.get(i), open);
        }
      }
    }
  }

  private static void meet(Edge edge, Ray ray, Map<Edge, Ray> open) {
    Ray other = open.putIfAbsent(edge, ray);
    if (other != null) {
      ray.link(other);
    }
  }

  /**
   * Goes through the other rays by falling number of shared rows. A third ray that has all the rows
   * of a pair implies a neighbour that has them too, and that neighbour came earlier.
   */
  private void linkDegenerate(int i, long[] near, int[] neighbours) {
    int size = 0;
    for (int j = 0; j < masks.length; j++) {
      int shared = countCommon(masks[i], masks[j]);
      if (shared >= rank - 2 && j != i) {
        near[size++] = (long) shared << Integer.SIZE | j;
      }
    }
    Arrays.sort(near, 0, size);
    int degree = 0;
    for (int n = size - 1; n >= 0; n--) {
      int j = (int) near[n];
      if (!hasThird(masks[i], masks[j], neighbours, degree)) {
        neighbours[degree++] = j;
        if (j > i || isSimple(j)) {
          rays.get(i).link(rays.get(j));
        }
      }
    }
  }

  private boolean hasThird(long[] a, long[] b, int[] candidates, int count) {
    for (int n = 0; n < count; n++) {
      long[] third = masks[candidates[n]];
      int word = 0;
      while (word < third.length && (a[word] & b[word] & ~third[word]) == 0) {
        word++;
      }
      if (word == third.length) {
        return true;
      }
    }
    return false;
  }

  private static int countCommon(long[] a, long[] b) {
    int count = 0;
    for (int word = 0; word < a.length; word++) {
      count += Long.bitCount(a[word] & b[word]);
    }
    return count;
  }
}
