package org.latticount.internal.engine.leaf;

import java.util.Arrays;
import java.util.function.Consumer;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.engine.term.WordTerm;
import org.latticount.internal.math.arithmetic.Words;

/**
 * Lists the cyclic subgroups of a term's characters, each once, with no table of the group.
 *
 * <p>The group is the direct sum of its parts for each prime p, and each part is a direct sum of
 * cyclic groups with generators {@code g_i}. A cyclic subgroup of order {@code p^m} has just one
 * generator whose first coordinate of full order is the standard element of order {@code p^m} in
 * its {@code g_i}. Characters are held as numerators over the index. One instance serves one
 * thread.
 */
final class CharacterGroup {
  /** No index below 2^31 has more prime factors, counted with their multiplicity. */
  private static final int MAX_FACTORS = 31;

  private final int rank;
  private final Wave wave;
  private final Consumer<Wave> visitor;

  private int index;
  private int width;
  private final int[] primes = new int[Wave.MAX_PRIMES];
  private int primeCount;

  /**
   * The generators of prime k are {@code firstGenerator[k]} up to {@code firstGenerator[k + 1]}.
   */
  private final int[] firstGenerator = new int[Wave.MAX_PRIMES + 1];

  /** Generator i's element of order {@code p^m} is {@code elements[firstElement[i] + m - 1]}. */
  private final int[] firstElement = new int[MAX_FACTORS + 1];

  private int[][] elements = new int[MAX_FACTORS][0];
  private int[][] partialSums = new int[MAX_FACTORS + 1][0];
  private int[][] residues = new int[0][];

  CharacterGroup(int rank, Consumer<Wave> visitor) {
    this.rank = rank;
    this.visitor = visitor;
    wave = new Wave(rank);
  }

  /** Shows the visitor every wave of the term, the trivial one first. */
  void forEachWave(WordTerm term) {
    index = Math.toIntExact(term.index);
    width = term.width;
    if (wave.exponents.length < width || residues.length < term.generators) {
      wave.exponents = new int[width];
      elements = new int[MAX_FACTORS][width];
      partialSums = new int[MAX_FACTORS + 1][width];
      residues = new int[Math.max(term.generators, residues.length)][width];
    }
    wave.width = width;
    primeCount = Wave.factor(index, primes);
    for (int k = 0; k < primeCount; k++) {
      firstGenerator[k + 1] = decompose(term, primes[k], firstGenerator[k]);
    }
    choose(0, 1, 0);
  }

  /** Finds generators of one prime's part by elimination on entries of least valuation. */
  private int decompose(WordTerm term, int p, int generator) {
    int modulus = p;
    while (index / modulus % p == 0) {
      modulus *= p;
    }
    for (int i = 0; i < term.generators; i++) {
      for (int l = 0; l < rank; l++) {
        if (term.rows[i][l] != 0 && term.rows[i][l] % p != 0) {
          addGenerator(generator, reduce(term, i, modulus), 1, p, modulus);
          return generator + 1;
        }
      }
    }
    for (int i = 0; i < term.generators; i++) {
      reduce(term, i, modulus);
    }
    int missing = modulus;
    for (int divisor = p; missing > 1; divisor *= p) {
      if (divisor == modulus) {
        throw new SelfCheckException("a term's rows do not generate its characters");
      }
      for (int i = 0; i < term.generators && missing > 1; i++) {
        int[] row = residues[i];
        int l = 0;
        while (l < rank && (row[l] == 0 || row[l] % (divisor * p) == 0)) {
          l++;
        }
        if (l < rank) {
          addGenerator(generator++, row, divisor, p, modulus);
          missing /= modulus / divisor;
          if (missing > 1) {
            eliminate(term.generators, i, l, divisor, modulus);
          }
        }
      }
    }
    return generator;
  }

  private int[] reduce(WordTerm term, int i, int modulus) {
    int[] row = residues[i];
    for (int l = 0; l < width; l++) {
      row[l] = Math.floorMod(term.rows[i][l], modulus);
    }
    return row;
  }

  /** Clears a column by a row whose entry there is a unit times the divisor, then that row. */
  private void eliminate(int rows, int pivot, int column, int divisor, int modulus) {
    int[] by = residues[pivot];
    long inverse = Words.bezout(by[column] / divisor, modulus);
    for (int i = 0; i < rows; i++) {
      int[] row = residues[i];
      if (i != pivot && row[column] != 0) {
        long factor = modulus - row[column] / divisor * inverse % modulus;
        for (int l = 0; l < width; l++) {
          row[l] = (int) ((row[l] + factor * by[l]) % modulus);
        }
      }
    }
    Arrays.fill(by, 0);
  }

  /** Records {@code row / modulus}, whose order is {@code modulus / divisor}, and its powers. */
  private void addGenerator(int generator, int[] row, int divisor, int p, int modulus) {
    int at = firstElement[generator];
    for (int part = divisor; part < modulus; ) {
      part *= p;
      int[] element = elements[at++];
      int scale = index / part;
      for (int l = 0; l < width; l++) {
        element[l] = (part == modulus ? row[l] : row[l] % part) * scale;
      }
    }
    firstElement[generator + 1] = at;
  }

  /** Chooses a subgroup for each prime from the k-th on; the sum so far has the given order. */
  private void choose(int k, int order, int depth) {
    if (k == primeCount) {
      emit(order, partialSums[depth]);
      return;
    }
    choose(k + 1, order, depth);
    wave.primes[wave.primeCount++] = primes[k];
    for (int lead = firstGenerator[k]; lead < firstGenerator[k + 1]; lead++) {
      for (int m = 1, power = 1; m <= levels(lead); m++) {
        power *= primes[k];
        add(partialSums[depth], elements[firstElement[lead] + m - 1], partialSums[depth + 1]);
        vary(k, firstGenerator[k], lead, m, order * power, depth + 1);
      }
    }
    wave.primeCount--;
  }

  /** Runs the coordinates from i on, other than the leading one, through all their values. */
  private void vary(int k, int i, int lead, int m, int order, int depth) {
    if (i == firstGenerator[k + 1]) {
      choose(k + 1, order, depth);
      return;
    }
    int level = i == lead ? 0 : Math.min(levels(i), i < lead ? m - 1 : m);
    vary(k, i + 1, lead, m, order, depth);
    int values = 1;
    for (int j = 0; j < level; j++) {
      values *= primes[k];
    }
    for (int value = 1; value < values; value++) {
      int[] previous = partialSums[value == 1 ? depth : depth + 1];
      add(previous, elements[firstElement[i] + level - 1], partialSums[depth + 1]);
      vary(k, i + 1, lead, m, order, depth + 1);
    }
  }

  private int levels(int generator) {
    return firstElement[generator + 1] - firstElement[generator];
  }

  private void add(int[] a, int[] b, int[] sum) {
    for (int l = 0; l < width; l++) {
      int entry = a[l] + b[l] - index;
      sum[l] = entry + ((entry >> 31) & index);
    }
  }

  private void emit(int order, int[] character) {
    int divisor = index / order;
    int shift = Integer.numberOfTrailingZeros(divisor);
    int inverse = (int) Words.inverseOfOdd(divisor >> shift);
    for (int l = 0; l < width; l++) {
      wave.exponents[l] = (character[l] >> shift) * inverse;
    }
    int poles = 0;
    for (int l = 0; l < rank; l++) {
      poles += (character[l] - 1) >>> 31;
    }
    wave.order = order;
    wave.poles = poles;
    visitor.accept(wave);
  }
}
