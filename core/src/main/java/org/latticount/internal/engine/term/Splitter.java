package org.latticount.internal.engine.term;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Lll;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/** Splits exact terms of one rank by short characters. One instance serves one thread. */
public final class Splitter {
  /** On the way to index 1, a child costs about as much as this fraction of its parent's index. */
  private static final double CHARGE = 0.25;

  private final int rank;
  private final Run run;
  private final WordTerm words;
  private final ShortCharacter shortCharacter;

  public Splitter(int rank, Run run) {
    this.rank = rank;
    this.run = run;
    words = new WordTerm(rank, 0);
    shortCharacter = new ShortCharacter(rank);
  }

  /** Streams terms of at most the given index whose sum is the term, depth first. */
  public void split(Term term, BigInteger maxIndex, Consumer<Term> leaves) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next.index().compareTo(maxIndex) <= 0) {
        leaves.accept(next);
      } else {
        children(next).forEach(pending::push);
      }
    }
  }

  /** Splits a term of index above 1 once. */
  public List<Term> children(Term term) {
    run.checkAlive();
    return WordTerm.fits(term) ? childrenByWords(term) : childrenByBigIntegers(term);
  }

  private List<Term> childrenByWords(Term term) {
    int width = term.lattice()[0].length;
    words.loadLattice(term, width);
    long[] rho = new long[width];
    shortCharacter.choose(
        words, CHARGE * StrictMath.pow((double) words.index, 1 - 1.0 / rank), rho);
    BigInteger[][] reduced = new BigInteger[rank][];
    for (int i = 0; i < rank; i++) {
      reduced[i] = Vectors.of(Arrays.copyOf(words.rows[i], width));
    }
    return term.withLattice(reduced).children(Vectors.of(rho));
  }

  private List<Term> childrenByBigIntegers(Term term) {
    BigInteger[][] reduced = Lll.reduce(term.lattice(), rank, run);
    BigInteger[] best = reduced[0];
    BigInteger bestSize = BigInteger.ZERO;
    for (BigInteger[] row : reduced) {
      BigInteger size = BigInteger.ZERO;
      for (int l = 0; l < rank; l++) {
        size = size.add(Integers.centred(row[l], term.index()).abs());
      }
      if (size.signum() > 0 && (bestSize.signum() == 0 || size.compareTo(bestSize) < 0)) {
        best = row;
        bestSize = size;
      }
    }
    return term.withLattice(reduced).children(best);
  }
}
