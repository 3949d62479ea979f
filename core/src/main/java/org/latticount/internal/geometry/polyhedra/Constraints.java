package org.latticount.internal.geometry.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.Vectors;

/**
 * A convex polyhedron, which may lack some of its faces. Each row is an integer affine form {@code
 * (a_1, ..., a_d, b)}, standing for {@code a.x + b}. Rows are not rounded, so that dilates and
 * volumes keep their meaning, and are never changed.
 *
 * @param equations the forms that are zero
 * @param inequalities the forms that are at least zero
 * @param strict the forms that are above zero
 */
public record Constraints(
    int dimension,
    List<BigInteger[]> equations,
    List<BigInteger[]> inequalities,
    List<BigInteger[]> strict) {
  public Constraints {
    equations = List.copyOf(equations);
    inequalities = List.copyOf(inequalities);
    strict = List.copyOf(strict);
  }

  public static Constraints of(
      int dimension, List<BigInteger[]> equations, List<BigInteger[]> inequalities) {
    return new Constraints(dimension, equations, inequalities, List.of());
  }

  public static Constraints of(int dimension, List<BigInteger[]> inequalities) {
    return of(dimension, List.of(), inequalities);
  }

  public Constraints intersect(Constraints other) {
    return new Constraints(
        dimension,
        join(equations, other.equations),
        join(inequalities, other.inequalities),
        join(strict, other.strict));
  }

  public Constraints withInequality(BigInteger[] form) {
    return intersect(of(dimension, List.<BigInteger[]>of(form)));
  }

  public Constraints withEquation(BigInteger[] form) {
    return intersect(of(dimension, List.<BigInteger[]>of(form), List.of()));
  }

  /** Returns the polyhedron with its strict inequalities made weak; they come last. */
  public Constraints closure() {
    return of(dimension, equations, join(inequalities, strict));
  }

  /** Returns a closed polyhedron with the same integer points. */
  public Constraints tightened() {
    List<BigInteger[]> rows = new ArrayList<>(inequalities);
    for (BigInteger[] form : strict) {
      rows.add(Vectors.shift(form, BigInteger.ONE.negate()));
    }
    return of(dimension, equations, rows);
  }

  /** Multiplies every constant by the factor. Zero gives the recession cone, if none is strict. */
  public Constraints dilate(BigInteger factor) {
    return mapRows(
        dimension,
        row -> {
          BigInteger[] dilated = row.clone();
          dilated[dimension] = row[dimension].multiply(factor);
          return dilated;
        });
  }

  /** Returns the points that the map sends into this polyhedron. */
  public Constraints pullBack(AffineMap map) {
    return mapRows(map.dimension(), map::pullBack);
  }

  /** Rewrites every row as a form in the given dimension. */
  public Constraints mapRows(int newDimension, UnaryOperator<BigInteger[]> rewrite) {
    return new Constraints(
        newDimension, map(equations, rewrite), map(inequalities, rewrite), map(strict, rewrite));
  }

  public boolean contains(BigInteger[] point) {
    return equations.stream().allMatch(row -> Vectors.evaluate(row, point).signum() == 0)
        && inequalities.stream().allMatch(row -> Vectors.evaluate(row, point).signum() >= 0)
        && strict.stream().allMatch(row -> Vectors.evaluate(row, point).signum() > 0);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(equations.toArray())
        + " = 0, "
        + Arrays.deepToString(inequalities.toArray())
        + " >= 0, "
        + Arrays.deepToString(strict.toArray())
        + " > 0";
  }

  private static List<BigInteger[]> map(List<BigInteger[]> rows, UnaryOperator<BigInteger[]> f) {
    List<BigInteger[]> mapped = new ArrayList<>(rows);
    mapped.replaceAll(f);
    return mapped;
  }

  private static List<BigInteger[]> join(List<BigInteger[]> first, List<BigInteger[]> second) {
    List<BigInteger[]> joined = new ArrayList<>(first);
    joined.addAll(second);
    return joined;
  }
}
