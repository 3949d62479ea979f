package org.latticount.internal.geometry.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An extreme ray of the cone so far, as a node of its graph. */
final class Ray {
  final Direction direction;
  final List<Ray> neighbours = new ArrayList<>();

  /** Rows that are still to come and that this ray violates. Each is with one such ray only. */
  final List<Integer> conflicts = new ArrayList<>();

  /** The rows so far that vanish on this ray, rising. */
  int[] tight;

  /** The last row that was evaluated here, and the sign that it gave. */
  int seenBy = -1;

  int side;

  Ray(Direction direction, int[] tight) {
    this.direction = direction;
    this.tight = tight;
  }

  void addTight(int row) {
    tight = Arrays.copyOf(tight, tight.length + 1);
    tight[tight.length - 1] = row;
  }

  void link(Ray other) {
    neighbours.add(other);
    other.neighbours.add(this);
  }

  /** Returns the common members of two rising lists. */
  static int[] common(int[] a, int[] b) {
    if (a.length > b.length) {
      return common(b, a);
    }
    int[] both = new int[a.length];
    int size = 0;
    for (int member : a) {
      if (Arrays.binarySearch(b, member) >= 0) {
        both[size++] = member;
      }
    }
    return Arrays.copyOf(both, size);
  }
}
