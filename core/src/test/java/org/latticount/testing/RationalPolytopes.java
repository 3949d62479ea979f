package org.latticount.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.latticount.Format;
import org.latticount.IntegerSet;
import org.latticount.Sets;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.math.lattice.Vectors;

/** Small polytopes with fractional vertices, and weights on them. */
public final class RationalPolytopes {
  private RationalPolytopes() {}

  /** Returns the cube of radius 1 with random cuts, and sometimes an equation. It may be empty. */
  public static Constraints closed(SplittableRandom random, int dimension) {
    Constraints polytope = RandomPolytopes.box(dimension, 1);
    for (int cuts = random.nextInt(1, 4); cuts > 0; cuts--) {
      BigInteger[] row = RandomPolytopes.form(random, dimension, 2);
      polytope = polytope.withInequality(Vectors.shift(row, BigInteger.ONE));
    }
    BigInteger[] row = RandomPolytopes.form(random, dimension, 2);
    return switch (random.nextInt(6)) {
      case 0 -> polytope.withEquation(row);
      case 1 -> polytope.withInequality(row).withInequality(Vectors.negate(row));
      default -> polytope;
    };
  }

  /** Returns the convex hull of a few points with halves as coordinates; it is often flat. */
  public static IntegerSet hull(SplittableRandom random, int dimension) {
    int count = random.nextInt(1, dimension + 5);
    StringBuilder text = new StringBuilder(count + " " + (dimension + 1));
    for (int v = 0; v < count; v++) {
      text.append('\n').append(random.nextInt(1, 3));
      for (int j = 0; j < dimension; j++) {
        text.append(' ').append(random.nextInt(-2, 3));
      }
    }
    return Sets.parse(text.toString(), Format.LATTE_VREP);
  }

  /** Makes about a third of the inequalities strict. */
  public static Constraints halfOpen(SplittableRandom random, Constraints closed) {
    List<BigInteger[]> weak = new ArrayList<>();
    List<BigInteger[]> strict = new ArrayList<>();
    for (BigInteger[] row : closed.inequalities()) {
      (random.nextInt(3) == 0 ? strict : weak).add(row);
    }
    return new Constraints(closed.dimension(), closed.equations(), weak, strict);
  }

  /** Returns a sum of products of powers of affine forms in x1, x2 and so on, of degree up to 3. */
  public static String weight(SplittableRandom random, int dimension) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int terms = random.nextInt(1, 4); terms > 0; terms--) {
      StringBuilder term = new StringBuilder(random.nextInt(-3, 4) + "/" + random.nextInt(1, 4));
      for (int degree = random.nextInt(4); degree > 0; ) {
        int exponent = random.nextInt(1, degree + 1);
        term.append("*(").append(random.nextInt(-2, 3));
        for (int variables = random.nextInt(1, 3); variables > 0; variables--) {
          term.append(" + ").append(random.nextInt(1, 4));
          term.append("*x").append(random.nextInt(1, dimension + 1));
        }
        term.append(")^").append(exponent);
        degree -= exponent;
      }
      sum.add("(" + term + ")");
    }
    return sum.toString();
  }
}
