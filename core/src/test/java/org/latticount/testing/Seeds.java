package org.latticount.testing;

import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Runs a property on fixed seeds. {@code -Dlatticount.repeat=100} makes every property run longer.
 */
public final class Seeds {
  private Seeds() {}

  /** Checks the property once for each seed; a failure names its seed. */
  public static void forEach(int seeds, Consumer<SplittableRandom> property) {
    for (int seed = 0; seed < seeds * Integer.getInteger("latticount.repeat", 1); seed++) {
      try {
        property.accept(new SplittableRandom(seed));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
  }
}
