package org.latticount.internal.engine.term;

import java.math.BigInteger;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.math.arithmetic.Words;

/**
 * A {@link Term} in machine words, with its riders replaced by markers modulo primes. Mutable, and
 * reused from term to term.
 *
 * <p>A lane is one direction modulo one prime. Its markers are the direction's values on the
 * columns, times a scale that is common to the lane and stands after them. Rows have leading
 * entries below 2^61 and constants in {@code [0, index)}; the split keeps both true.
 */
public final class WordTerm {
  /** An index has at most this many bits. */
  public static final int INDEX_BITS = 56;

  private static final int ENTRY_BITS = 60;

  public final int rank;
  public long coefficient;
  public long index;

  /** The rank plus the number of constant columns. */
  public int width;

  /** The first {@link #generators} generate the characters. A split needs r of them, a basis. */
  public long[][] rows = new long[0][];

  public int generators;

  /** For each lane, {@code width} markers and the scale. */
  public final long[][] markers;

  public WordTerm(int rank, int lanes) {
    this.rank = rank;
    markers = new long[lanes][0];
  }

  /** Returns whether a term's lattice fits. */
  public static boolean fits(Term term) {
    for (BigInteger[] row : term.lattice()) {
      for (int l = 0; l < term.rank(); l++) {
        if (row[l].bitLength() > ENTRY_BITS) {
          return false;
        }
      }
    }
    return term.index().bitLength() <= INDEX_BITS;
  }

  /** Makes room for a term of this shape, whose entries the caller then sets. */
  public void reshape(int newGenerators, int newWidth) {
    generators = newGenerators;
    width = newWidth;
    if (rows.length < generators || (generators > 0 && rows[0].length < width)) {
      rows = new long[Math.max(generators, rows.length)][width];
    }
    for (int lane = 0; lane < markers.length && markers[lane].length <= width; lane++) {
      markers[lane] = new long[width + 1];
    }
  }

  /** Takes all but the markers from a term that {@link #fits}. */
  public void loadLattice(Term term, int termWidth) {
    reshape(rank, termWidth);
    coefficient = term.coefficient();
    index = term.index().longValueExact();
    for (int i = 0; i < rank; i++) {
      for (int l = 0; l < width; l++) {
        BigInteger entry = term.lattice()[i][l];
        rows[i][l] = (l < rank ? entry : entry.mod(term.index())).longValueExact();
      }
    }
  }

  /** Returns the number of columns on which every character is trivial. */
  public int commonPoles() {
    int poles = 0;
    for (int l = 0; l < rank; l++) {
      int i = 0;
      while (i < generators && (rows[i][l] == 0 || rows[i][l] % index == 0)) {
        i++;
      }
      poles += i == generators ? 1 : 0;
    }
    return poles;
  }

  /**
   * Readies the term and a centred character for {@link #pivotInto}: substitutes {@code -1 - x_l}
   * wherever the character is negative, and moves its constants into {@code 1..index}.
   */
  public void orient(long[] rho, PrimeField[] laneFields) {
    for (int l = 0; l < rank; l++) {
      if (rho[l] < 0) {
        coefficient = -coefficient;
        reflect(rho, l);
        for (int i = 0; i < rank; i++) {
          reflect(rows[i], l);
        }
        for (int lane = 0; lane < markers.length; lane++) {
          long[] a = markers[lane];
          a[l] = laneFields[lane].negate(a[l]);
          for (int c = rank; c < width; c++) {
            a[c] = laneFields[lane].add(a[c], a[l]);
          }
        }
      }
    }
    for (int c = rank; c < width; c++) {
      rho[c] = rho[c] == 0 ? index : rho[c];
    }
  }

  private void reflect(long[] row, int l) {
    row[l] = -row[l];
    for (int c = rank; c < width; c++) {
      row[c] = Math.floorMod(row[c] + row[l], index);
    }
  }

  /** Writes the child of index {@code rho[j]}. No entry grows, as {@code rho <= index / 2}. */
  public void pivotInto(WordTerm child, long[] rho, int j, PrimeField[] laneFields) {
    child.reshape(rank, width);
    child.coefficient = -coefficient;
    child.index = rho[j];
    int shift = Long.numberOfTrailingZeros(index);
    long inverse = Words.inverseOfOdd(index >> shift);
    for (int i = 0; i < rank; i++) {
      long[] from = rows[i];
      long[] to = child.rows[i];
      for (int l = 0; l < width; l++) {
        to[l] = Words.exactQuotient(from[l], rho[j], from[j], rho[l], shift, inverse);
      }
      to[j] = -from[j];
      for (int c = rank; c < width; c++) {
        to[c] = Math.floorMod(to[c], rho[j]);
      }
    }
    // Montgomery's product with a plain integer divides by 2^64, which joins the common scale.
    for (int lane = 0; lane < markers.length; lane++) {
      PrimeField field = laneFields[lane];
      long[] from = markers[lane];
      long[] to = child.markers[lane];
      for (int l = 0; l < width; l++) {
        to[l] = field.subtract(field.multiply(from[l], rho[j]), field.multiply(from[j], rho[l]));
      }
      to[j] = field.multiply(from[j], -index);
      to[width] = field.multiply(from[width], rho[j]);
    }
  }
}
