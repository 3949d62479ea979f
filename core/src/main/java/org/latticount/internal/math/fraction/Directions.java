package org.latticount.internal.math.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.math.lattice.IntegerSolutions;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/**
 * The directions beta along which a pole is approached, as {@code y exp(s beta)}. A direction
 * serves if no vanishing binomial {@code 1 - y^b} has {@code beta.b = 0}.
 */
public final class Directions {
  private static final int CANDIDATES = 64;

  private Directions() {}

  /**
   * Returns as few coordinates as, together with the rows, tell all vectors apart. So a vector that
   * the rows send to zero is not zero in one of them.
   */
  public static int[] lostBy(BigInteger[][] rows, int dimension, Run run) {
    List<BigInteger[]> kernel =
        new ArrayList<>(List.of(IntegerSolutions.kernel(List.of(rows), dimension, run)));
    int[] coordinates = new int[kernel.size()];
    for (int i = 0; i < coordinates.length; i++) {
      BigInteger[] pivot = kernel.remove(0);
      int j = IntStream.range(0, dimension).filter(c -> pivot[c].signum() != 0).min().orElseThrow();
      kernel.replaceAll(
          v ->
              Vectors.primitive(
                  Vectors.addMultiple(Vectors.scale(v, pivot[j]), v[j].negate(), pivot)));
      coordinates[i] = j;
    }
    return coordinates;
  }

  /** Returns fixed directions of growing size that are positive just in the given coordinates. */
  static List<BigInteger[]> candidates(int[] support, int dimension) {
    Random random = new Random(0);
    List<BigInteger[]> candidates = new ArrayList<>();
    for (int i = 0; i < CANDIDATES; i++) {
      BigInteger[] beta = Vectors.zero(dimension);
      for (int j : support) {
        beta[j] = new BigInteger(i, random).add(BigInteger.ONE);
      }
      candidates.add(beta);
    }
    return candidates;
  }

  static SelfCheckException noneServes() {
    return new SelfCheckException("every direction tried lies in a pole of some term");
  }
}
