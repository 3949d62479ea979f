package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.latticount.internal.math.lattice.Inverse;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.testing.RandomPolytopes;

/** Random simplicial cones whose groups are often not cyclic. */
final class RandomCones {
  private RandomCones() {}

  /** Returns facets of dimension 1 to 3 with an index from 2 to 48. */
  static BigInteger[][] facets(SplittableRandom random) {
    int d = Math.min(3, 1 + random.nextInt(5));
    while (true) {
      BigInteger[][] facets = vectors(random, d, d, 3);
      Arrays.setAll(
          facets, i -> Vectors.scale(facets[i], BigInteger.valueOf(random.nextInt(1, 3))));
      long index = Inverse.determinantOf(facets).abs().longValueExact();
      if (index > 1 && index <= 48) {
        return facets;
      }
    }
  }

  /** Returns a state in normal form with two numerators. */
  static JointAverage state(SplittableRandom random) {
    BigInteger[][] facets = facets(random);
    return RemainderReduction.toNormalForm(
        ConeModel.of(facets, vectors(random, 2, facets.length, 20), Run.start()));
  }

  static BigInteger multiplier(JointAverage state, SplittableRandom random) {
    long k = random.nextLong(1, state.order().longValueExact());
    return BigInteger.valueOf(random.nextBoolean() ? k : -k);
  }

  static BigInteger[][] vectors(SplittableRandom random, int count, int length, int size) {
    BigInteger[][] vectors = new BigInteger[count][];
    Arrays.setAll(vectors, i -> RandomPolytopes.form(random, length - 1, size));
    return vectors;
  }
}
