package org.latticount.internal.math.fraction;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;

/** The exponents of a Laurent monomial. Ordered by total degree, then lexicographically. */
public final class Exponent implements Comparable<Exponent> {
  private final BigInteger[] entries;
  private final int hash;

  /** Wraps an array that is never changed again. */
  public Exponent(BigInteger[] entries) {
    this.entries = entries;
    int mixed = 0;
    for (BigInteger entry : entries) {
      mixed = mixed * 0x9E3779B1 + entry.hashCode();
    }
    hash = mixed;
  }

  public static Exponent zero(int length) {
    return new Exponent(Vectors.zero(length));
  }

  /** Returns the array itself, which must not be changed. */
  public BigInteger[] entries() {
    return entries;
  }

  public boolean isZero() {
    return Vectors.isZero(entries, entries.length);
  }

  public BigInteger degree() {
    BigInteger degree = BigInteger.ZERO;
    for (BigInteger entry : entries) {
      degree = degree.add(entry);
    }
    return degree;
  }

  public Exponent plus(Exponent other) {
    return plus(BigInteger.ONE, other);
  }

  /** Returns {@code this + factor * other}. */
  public Exponent plus(BigInteger factor, Exponent other) {
    return new Exponent(Vectors.addMultiple(entries, factor, other.entries));
  }

  public Exponent times(BigInteger factor) {
    return new Exponent(Vectors.scale(entries, factor));
  }

  public Exponent negate() {
    return new Exponent(Vectors.negate(entries));
  }

  /** Returns the image under a matrix. */
  public Exponent map(BigInteger[][] rows) {
    return new Exponent(Matrices.apply(rows, entries));
  }

  /** Returns whether this comes after zero in the order. */
  public boolean isPositive() {
    return compareTo(zero(entries.length)) > 0;
  }

  @Override
  public int compareTo(Exponent other) {
    int byDegree = degree().compareTo(other.degree());
    return byDegree != 0 ? byDegree : Arrays.compare(entries, other.entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Exponent that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
