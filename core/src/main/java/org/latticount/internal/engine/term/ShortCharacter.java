package org.latticount.internal.engine.term;

/**
 * Chooses the character that splits a {@link WordTerm}: after LLL, the best of the rows and their
 * pairwise sums and differences. One instance serves one thread.
 */
public final class ShortCharacter {
  private final int rank;
  private final WordLll lll;

  public ShortCharacter(int rank) {
    this.rank = rank;
    lll = new WordLll(rank);
  }

  /**
   * Reduces the rows of a term of index above 1, and writes a centred, nontrivial character whose
   * children have a small sum of indices.
   *
   * @param charge what each child adds to that sum
   */
  public void choose(WordTerm term, double charge, long[] rho) {
    lll.reduce(term);
    long index = term.index;
    long perChild = (long) Math.min(charge, (double) index);
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rank; i++) {
      for (int k = 0; k <= i; k++) {
        for (int sign = k == i ? 0 : -1; sign <= (k == i ? 0 : 1); sign += 2) {
          long[] a = term.rows[i];
          long[] b = term.rows[k];
          double score = 0;
          for (int l = 0; l < rank && score < best; l++) {
            long size = Math.abs(centre(a[l] + sign * b[l], index));
            score += (double) (size + ((-size >> 63) & perChild));
          }
          if (score > 0 && score < best) {
            best = score;
            for (int l = 0; l < term.width; l++) {
              long entry = a[l] + sign * b[l];
              rho[l] = l < rank ? centre(entry, index) : Math.floorMod(entry, index);
            }
          }
        }
      }
    }
  }

  private static long centre(long entry, long index) {
    if (Math.abs(entry) <= index >> 1) {
      return entry;
    }
    long remainder = Math.floorMod(entry, index);
    return remainder > index >> 1 ? remainder - index : remainder;
  }
}
