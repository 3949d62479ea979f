package org.latticount.testing;

import java.util.SplittableRandom;

/** Spoils valid text a little, to test that a reader fails cleanly. */
public final class Mutations {
  private Mutations() {}

  /** Deletes, replaces or inserts a few short stretches, with others of the same text. */
  public static String of(String valid, SplittableRandom random) {
    StringBuilder text = new StringBuilder(valid);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(valid.length());
      text.replace(
          at,
          at + random.nextInt(4),
          valid.substring(from, Math.min(valid.length(), from + random.nextInt(5))));
    }
    return text.toString();
  }
}
