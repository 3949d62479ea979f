package org.latticount.internal.longrun.survey;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.latticount.internal.geometry.polyhedra.Tableau;

/**
 * A random walk on the edges of the perturbed polyhedron, or of one of its faces. That polyhedron
 * is simple, so its graph is regular, and in the long run the walk is equally likely to be at each
 * of the feasible bases. Serves one thread.
 */
final class Wanderer {
  private static final int WARM_UP_SWEEPS = 30;

  private final Tableau tableau;
  private final BitSet keptTight;
  private final SplittableRandom random;
  private long name;

  private Wanderer(Tableau tableau, BitSet keptTight, SplittableRandom random) {
    this.tableau = tableau;
    this.keptTight = keptTight;
    this.random = random;
    name = name(tableau.basis());
  }

  /**
   * Takes over the tableau of a feasible basis, and walks until that start is all but forgotten.
   */
  static Wanderer warm(Tableau tableau, BitSet keptTight, SplittableRandom random) {
    Wanderer wanderer = new Wanderer(tableau, keptTight, random);
    wanderer.sweep(WARM_UP_SWEEPS);
    return wanderer;
  }

  /** Returns a hash of a basis. A collision would only spoil a prediction. */
  static long name(int[] basis) {
    long name = 0;
    for (int label : basis) {
      name ^= key(label);
    }
    return name;
  }

  /** Returns the hash of the present basis. */
  long name() {
    return name;
  }

  /** Returns the present basis's tableau, for reading only. */
  Tableau tableau() {
    return tableau;
  }

  /** Tries one edge. Staying put now and then keeps the walk from having a period. */
  void step() {
    int column = random.nextInt(tableau.rank() + 1);
    if (column < tableau.rank() && !keptTight.get(tableau.columnLabel(column))) {
      int row = tableau.blockingRow(column);
      if (row >= 0) {
        name ^= pivot(tableau, row, column);
      }
    }
  }

  /** Tries every column about that many times. */
  void sweep(int times) {
    for (int k = times * tableau.rank(); k > 0; k--) {
      step();
    }
  }

  /**
   * Returns the hashes of the present basis, its parent in the {@link Walk}, and on to the root.
   */
  long[] ancestry() {
    Tableau climber = tableau.copy();
    LongStream.Builder path = LongStream.builder().add(name);
    long ancestor = name;
    for (int column; (column = parentColumn(climber)) >= 0; ) {
      ancestor ^= pivot(climber, climber.blockingRow(column), column);
      path.add(ancestor);
    }
    return path.build().toArray();
  }

  private static int parentColumn(Tableau tableau) {
    for (int k = 0; k < tableau.rank(); k++) {
      if (tableau.matrix().sign(tableau.slackRows(), tableau.columnInOrder(k)) > 0) {
        return tableau.columnInOrder(k);
      }
    }
    return -1;
  }

  /** Pivots, and returns the change of the hash. */
  private static long pivot(Tableau tableau, int row, int column) {
    tableau.pivot(row, column);
    return key(tableau.rowLabel(row)) ^ key(tableau.columnLabel(column));
  }

  private static long key(int label) {
    return new SplittableRandom(label).nextLong();
  }
}
