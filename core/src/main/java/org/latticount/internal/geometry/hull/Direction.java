package org.latticount.internal.geometry.hull;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.math.arithmetic.Words;
import org.latticount.internal.math.lattice.Vectors;

/** A primitive integer vector, whose products are taken in words whenever its size allows. */
final class Direction {
  private static final int WORD_BITS = 62;

  private final long[] words;
  private final int bits;
  private BigInteger @Nullable [] exact;

  private Direction(long[] words, int bits, BigInteger @Nullable [] exact) {
    this.words = words;
    this.bits = bits;
    this.exact = exact;
  }

  static Direction of(BigInteger[] vector) {
    BigInteger[] primitive = Vectors.primitive(vector);
    long[] words = new long[primitive.length];
    int bits = 0;
    for (int i = 0; i < words.length; i++) {
      words[i] = primitive[i].longValue();
      bits = Math.max(bits, primitive[i].abs().bitLength());
    }
    return new Direction(words, bits, primitive);
  }

  private static Direction of(long[] vector) {
    long content = 0;
    for (int i = 0; i < vector.length && content != 1; i++) {
      content = Words.gcd(content, Math.abs(vector[i]));
    }
    long all = 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] = content > 1 ? vector[i] / content : vector[i];
      all |= Math.abs(vector[i]);
    }
    return new Direction(vector, bitLength(all), null);
  }

  BigInteger[] entries() {
    if (exact == null) {
      exact = Vectors.of(words);
    }
    return exact;
  }

  Direction negate() {
    return of(Vectors.negate(entries()));
  }

  /** Returns the sign of the scalar product. */
  int side(Direction other) {
    return fitsWith(other)
        ? Long.signum(wordProduct(other))
        : Vectors.dot(entries(), other.entries()).signum();
  }

  /**
   * Returns where {@code moved} meets this hyperplane when it moves along {@code along}, on which
   * this form is positive: {@code (this.along) moved - (this.moved) along}.
   */
  Direction meet(Direction moved, Direction along) {
    if (fitsWith(moved) && fitsWith(along)) {
      long a = wordProduct(along);
      long b = wordProduct(moved);
      if (bitLength(a) + moved.bits < WORD_BITS && bitLength(b) + along.bits < WORD_BITS) {
        long[] sum = new long[words.length];
        for (int i = 0; i < sum.length; i++) {
          sum[i] = a * moved.words[i] - b * along.words[i];
        }
        return of(sum);
      }
    }
    BigInteger[] scaled = Vectors.scale(moved.entries(), Vectors.dot(entries(), along.entries()));
    BigInteger factor = Vectors.dot(entries(), moved.entries()).negate();
    return of(Vectors.addMultiple(scaled, factor, along.entries()));
  }

  private boolean fitsWith(Direction other) {
    return bits + other.bits + bitLength(words.length) <= WORD_BITS;
  }

  private long wordProduct(Direction other) {
    long sum = 0;
    for (int i = 0; i < words.length; i++) {
      sum += words[i] * other.words[i];
    }
    return sum;
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }
}
