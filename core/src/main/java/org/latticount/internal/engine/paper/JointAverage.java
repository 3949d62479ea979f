package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.latticount.internal.math.lattice.Matrices;

/**
 * Definitions 2.1 and 5.1: the mean of {@code sign * numerator / prod (1 - factor)} over the common
 * roots of the equations {@code carried = 1}.
 *
 * <p>Every monomial is its exponent vector: first those of the markers y, then one for each binding
 * variable. These are the columns of the paper's full exponent matrix. There are as many binding
 * variables as carried equations, and their block B is nonsingular. If B is diagonal this is the
 * paper's nested average, and its <em>normal form</em> (5.1) has the diagonal {@code 1 < s_1 | ...
 * | s_h} and every other binding exponent centred. Arrays are never changed.
 *
 * @param numerators each gives a function of its own; they share everything else
 */
public record JointAverage(
    int markers,
    int sign,
    BigInteger[][] carried,
    BigInteger[][] factors,
    BigInteger[][] numerators) {
  /** Returns h, the number of carried equations. A state without any is a leaf. */
  public int equations() {
    return carried.length;
  }

  /** Returns the length of every exponent vector. */
  public int width() {
    return markers + carried.length;
  }

  /** Returns the diagonal of B, which in normal form is the Smith chain. */
  public BigInteger[] chain() {
    BigInteger[] chain = new BigInteger[carried.length];
    Arrays.setAll(chain, i -> carried[i][markers + i]);
    return chain;
  }

  /** Returns the number of common roots, if B is triangular with a positive diagonal. */
  public BigInteger index() {
    BigInteger index = BigInteger.ONE;
    for (BigInteger order : chain()) {
      index = index.multiply(order);
    }
    return index;
  }

  /** Returns the carried monomial of the focused variable, which is the last. */
  public BigInteger[] pole() {
    return carried[carried.length - 1];
  }

  /** Returns s, the exponent of the focused variable in its own equation. */
  public BigInteger order() {
    return focused(pole());
  }

  /** Returns gamma, the exponents of the focused variable in the factors. */
  public BigInteger[] gamma() {
    BigInteger[] gamma = new BigInteger[factors.length];
    Arrays.setAll(gamma, l -> focused(factors[l]));
    return gamma;
  }

  /** Returns the same average after the change of markers {@code alpha -> rows * alpha}. */
  public JointAverage withMarkers(BigInteger[][] rows) {
    UnaryOperator<BigInteger[]> change =
        monomial -> join(Matrices.apply(rows, marker(monomial)), binding(monomial));
    return new JointAverage(
        rows.length, sign, map(carried, change), map(factors, change), map(numerators, change));
  }

  /** Returns the average over other equations, with the cofactor's monomials rewritten. */
  JointAverage over(BigInteger[][] equations, UnaryOperator<BigInteger[]> rewrite) {
    return new JointAverage(
        markers, sign, equations, map(factors, rewrite), map(numerators, rewrite));
  }

  BigInteger[] marker(BigInteger[] monomial) {
    return Arrays.copyOf(monomial, markers);
  }

  BigInteger[] binding(BigInteger[] monomial) {
    return Arrays.copyOfRange(monomial, markers, monomial.length);
  }

  /** Returns the binding exponents of the monomials, a row for each variable. */
  BigInteger[][] bindingBlock(BigInteger[][] monomials) {
    return Matrices.transpose(map(monomials, this::binding), carried.length);
  }

  static BigInteger focused(BigInteger[] monomial) {
    return monomial[monomial.length - 1];
  }

  static BigInteger[][] map(BigInteger[][] monomials, UnaryOperator<BigInteger[]> rewrite) {
    BigInteger[][] images = new BigInteger[monomials.length][];
    Arrays.setAll(images, i -> rewrite.apply(monomials[i]));
    return images;
  }

  static <T> T[] join(T[] first, T[] second) {
    T[] joined = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, joined, first.length, second.length);
    return joined;
  }
}
