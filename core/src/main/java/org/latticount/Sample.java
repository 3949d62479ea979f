package org.latticount;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.model.set.Factors;
import org.latticount.internal.model.set.Pieces;
import org.latticount.internal.question.points.Sampler;
import org.latticount.internal.run.Run;

/**
 * Points of a set that were drawn independently and exactly uniformly, so that one may come twice.
 * Immutable.
 */
public final class Sample {
  private static final int MAX_SIZE = 10_000_000;

  private final List<List<BigInteger>> points;

  private Sample(List<List<BigInteger>> points) {
    this.points = points;
  }

  /**
   * Draws points. The same set, size and seed give the same sample under all options.
   *
   * @throws InputException if the size is negative, or the set has parameters, no point or
   *     infinitely many
   * @throws LimitException if the size is above ten million
   */
  public static Sample of(IntegerSet set, int size, long seed, Options options) {
    if (size < 0) {
      throw new InputException("expected a sample size of at least 0, found " + size);
    }
    if (size > MAX_SIZE) {
      throw new LimitException("a sample has at most " + MAX_SIZE + " points; use several seeds");
    }
    set.refuseParameters();
    BigInteger[][] drawn = options.run(run -> draw(set, size, seed, run));
    return new Sample(Arrays.stream(drawn).map(List::of).toList());
  }

  /** Draws the coordinates of each independent factor by themselves. */
  private static BigInteger[][] draw(IntegerSet set, int size, long seed, Run run) {
    List<Factors.Factor> factors = Factors.of(set.model());
    List<List<Constraints>> pieces = new ArrayList<>();
    for (Factors.Factor factor : factors) {
      List<Constraints> all = Pieces.of(new IntegerSet(factor.model()).quantifierFree(run), run);
      pieces.add(Sampler.occupied(all, run));
    }
    SplittableRandom seeds = new SplittableRandom(seed);
    BigInteger[][] points = new BigInteger[size][set.variables().size()];
    for (int k = 0; k < factors.size(); k++) {
      List<Integer> columns = factors.get(k).variables();
      List<BigInteger[]> drawn = Sampler.draw(pieces.get(k), size, seeds.nextLong(), run);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < columns.size(); j++) {
          points[i][columns.get(j)] = drawn.get(i)[j];
        }
      }
    }
    return points;
  }

  /** Returns the points, each as its coordinates in the order of {@link IntegerSet#variables}. */
  public List<List<BigInteger>> points() {
    return points;
  }
}
