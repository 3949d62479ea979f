package org.latticount.internal.engine.term;

import java.math.BigInteger;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Vectors;

/**
 * Builds a term's lattice from generators: a triangular basis of {@code D Z^r} and the rows added
 * so far. It is complete when they generate D characters.
 */
public final class CharacterLattice {
  private final BigInteger index;
  private final BigInteger[][] basis;
  private BigInteger order = BigInteger.ONE;

  /** Starts with the trivial character alone; rows have {@code width} entries. */
  public CharacterLattice(BigInteger index, int rank, int width) {
    this.index = index;
    basis = new BigInteger[rank][];
    for (int l = 0; l < rank; l++) {
      basis[l] = Vectors.zero(width);
      basis[l][l] = index;
    }
  }

  public boolean isComplete() {
    return order.equals(index);
  }

  /** Adds a character, and returns whether it was new. */
  public boolean add(BigInteger[] character) {
    BigInteger before = order;
    BigInteger[] row = reduce(character.clone(), 0);
    for (int l = 0; l < basis.length && !isComplete(); l++) {
      if (row[l].signum() != 0) {
        BigInteger[] held = basis[l];
        BigInteger[] bezout = Integers.extendedGcd(row[l], held[l]);
        BigInteger growth = held[l].divide(bezout[0]);
        BigInteger share = row[l].divide(bezout[0]).negate();
        basis[l] =
            reduce(Vectors.addMultiple(Vectors.scale(row, bezout[1]), bezout[2], held), l + 1);
        row = reduce(Vectors.addMultiple(Vectors.scale(row, growth), share, held), l + 1);
        order = order.multiply(growth);
      }
    }
    return !order.equals(before);
  }

  public BigInteger[][] basis() {
    return basis.clone();
  }

  private BigInteger[] reduce(BigInteger[] row, int from) {
    for (int l = from; l < row.length; l++) {
      row[l] = Integers.centred(row[l], index);
    }
    return row;
  }
}
