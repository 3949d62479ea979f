package org.latticount;

import java.math.BigInteger;
import java.util.List;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import org.latticount.internal.points.Sampler;
import org.latticount.internal.set.Pieces;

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
    List<BigInteger[]> drawn =
        options.run(run -> Sampler.draw(Pieces.of(set.quantifierFree(run), run), size, seed, run));
    return new Sample(drawn.stream().map(set::coordinates).toList());
  }

  /** Returns the points, each as its coordinates in the order of {@link IntegerSet#variables}. */
  public List<List<BigInteger>> points() {
    return points;
  }
}
