package org.latticount.internal.question.points;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** Exactly uniform choices from a seeded stream of bits. */
final class Dice {
  private final SplittableRandom bits;

  Dice(long seed) {
    bits = new SplittableRandom(seed);
  }

  /** Returns a natural number below a positive bound. */
  BigInteger below(BigInteger bound) {
    if (bound.bitLength() < Long.SIZE) {
      return BigInteger.valueOf(bits.nextLong(bound.longValue()));
    }
    byte[] bytes = new byte[(bound.bitLength() + Byte.SIZE - 1) / Byte.SIZE];
    while (true) {
      bits.nextBytes(bytes);
      BigInteger value =
          new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - bound.bitLength());
      if (value.compareTo(bound) < 0) {
        return value;
      }
    }
  }

  /** Returns independent numbers below the bound, sorted. */
  List<BigInteger> ranks(int howMany, BigInteger bound) {
    List<BigInteger> ranks = new ArrayList<>();
    for (int k = 0; k < howMany; k++) {
      ranks.add(below(bound));
    }
    Collections.sort(ranks);
    return ranks;
  }

  /** Returns natural numbers with at most that sum: the gaps in a subset that Floyd's way draws. */
  BigInteger[] simplexPoint(int dimension, BigInteger sum) {
    TreeSet<BigInteger> subset = new TreeSet<>();
    for (int j = 0; j < dimension; j++) {
      BigInteger largest = sum.add(BigInteger.valueOf(j));
      if (!subset.add(below(largest.add(BigInteger.ONE)))) {
        subset.add(largest);
      }
    }
    BigInteger[] gaps = new BigInteger[dimension];
    BigInteger next = BigInteger.ZERO;
    int j = 0;
    for (BigInteger member : subset) {
      gaps[j++] = member.subtract(next);
      next = member.add(BigInteger.ONE);
    }
    return gaps;
  }

  <T> void shuffle(List<T> items) {
    for (int k = items.size() - 1; k > 0; k--) {
      Collections.swap(items, k, bits.nextInt(k + 1));
    }
  }
}
