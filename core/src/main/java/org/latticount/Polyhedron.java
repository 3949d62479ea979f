package org.latticount;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.latticount.error.InputException;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.model.set.SetModel;
import org.latticount.number.Rational;

/**
 * The integer points of a polyhedron that is given by rows of numbers. Immutable.
 *
 * <pre>{@code
 * Polyhedron change =
 *     Polyhedron.builder(3).nonnegative().equalTo(new long[] {1, 5, 10}, 1000).build();
 * change.count().value(); // 10201
 * }</pre>
 */
public final class Polyhedron extends IntegerSet {
  private Polyhedron(Constraints constraints) {
    super(SetModel.of(constraints));
  }

  /** Starts with the whole space of that many variables, which are named x1, x2 and so on. */
  public static Builder builder(int dimension) {
    if (dimension < 0) {
      throw new InputException("the dimension " + dimension + " is negative");
    }
    return new Builder(dimension);
  }

  /** Collects the constraints of a polyhedron. Each compares {@code a.x} with {@code b}. */
  public static final class Builder {
    private final int dimension;
    private final List<BigInteger[]> equations = new ArrayList<>();
    private final List<BigInteger[]> inequalities = new ArrayList<>();

    private Builder(int dimension) {
      this.dimension = dimension;
    }

    /** Requires every variable to be at least 0. */
    public Builder nonnegative() {
      for (int i = 0; i < dimension; i++) {
        inequalities.add(Vectors.unit(dimension + 1, i));
      }
      return this;
    }

    /** Requires {@code a.x = b}. */
    public Builder equalTo(Rational[] a, Rational b) {
      equations.add(difference(a, b));
      return this;
    }

    /** Requires {@code a.x = b}. */
    public Builder equalTo(BigInteger[] a, BigInteger b) {
      return equalTo(fractions(a), Rational.of(b));
    }

    /** Requires {@code a.x = b}. */
    public Builder equalTo(long[] a, long b) {
      return equalTo(Vectors.of(a), BigInteger.valueOf(b));
    }

    /** Requires {@code a.x >= b}. */
    public Builder atLeast(Rational[] a, Rational b) {
      inequalities.add(difference(a, b));
      return this;
    }

    /** Requires {@code a.x >= b}. */
    public Builder atLeast(BigInteger[] a, BigInteger b) {
      return atLeast(fractions(a), Rational.of(b));
    }

    /** Requires {@code a.x >= b}. */
    public Builder atLeast(long[] a, long b) {
      return atLeast(Vectors.of(a), BigInteger.valueOf(b));
    }

    /** Requires {@code a.x <= b}. */
    public Builder atMost(Rational[] a, Rational b) {
      inequalities.add(Vectors.negate(difference(a, b)));
      return this;
    }

    /** Requires {@code a.x <= b}. */
    public Builder atMost(BigInteger[] a, BigInteger b) {
      return atMost(fractions(a), Rational.of(b));
    }

    /** Requires {@code a.x <= b}. */
    public Builder atMost(long[] a, long b) {
      return atMost(Vectors.of(a), BigInteger.valueOf(b));
    }

    /** Returns the polyhedron of the constraints so far. */
    public Polyhedron build() {
      return new Polyhedron(Constraints.of(dimension, equations, inequalities));
    }

    private BigInteger[] difference(Rational[] a, Rational b) {
      if (a.length != dimension) {
        throw new InputException("expected " + dimension + " coefficients, found " + a.length);
      }
      Rational[] form = Arrays.copyOf(a, dimension + 1);
      form[dimension] = b.negate();
      return Vectors.clearDenominators(form);
    }

    private static Rational[] fractions(BigInteger[] integers) {
      return Arrays.stream(integers).map(Rational::of).toArray(Rational[]::new);
    }
  }
}
