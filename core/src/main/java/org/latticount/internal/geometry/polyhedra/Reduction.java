package org.latticount.internal.geometry.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.IntegerSolutions;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/**
 * A polyhedron in coordinates of the lattice that its equations leave.
 *
 * @param polyhedron weak inequalities only, each primitive, no two with the same normal
 * @param embedding a bijection from its integer points onto those of the original
 */
public record Reduction(Constraints polyhedron, AffineMap embedding) {
  /**
   * Solves the equations and rounds the inequalities; empty if that shows there to be no integer
   * point. Rounding keeps the integer points, but not the volume or the dilates.
   */
  public static Optional<Reduction> of(Constraints original, Run run) {
    Constraints current = original.tightened();
    AffineMap embedding = AffineMap.identity(original.dimension());
    do {
      if (!current.equations().isEmpty()) {
        Optional<AffineMap> solutions =
            IntegerSolutions.of(current.equations(), current.dimension(), run);
        if (solutions.isEmpty()) {
          return Optional.empty();
        }
        embedding = embedding.after(solutions.get());
        current =
            Constraints.of(current.dimension(), current.inequalities()).pullBack(solutions.get());
      }
      Optional<Constraints> rounded = round(current);
      if (rounded.isEmpty()) {
        return Optional.empty();
      }
      current = rounded.get();
    } while (!current.equations().isEmpty());
    return Optional.of(new Reduction(current, embedding));
  }

  /** Keeps the tightest inequality of each normal; opposite ones that meet become an equation. */
  private static Optional<Constraints> round(Constraints polyhedron) {
    int d = polyhedron.dimension();
    Map<List<BigInteger>, BigInteger[]> byNormal = new LinkedHashMap<>();
    for (BigInteger[] row : polyhedron.inequalities()) {
      BigInteger content = Vectors.content(row, d);
      if (content.signum() == 0) {
        if (row[d].signum() < 0) {
          return Optional.empty();
        }
        continue;
      }
      BigInteger[] rounded = Vectors.floorDivide(row, content);
      BigInteger[] rival = byNormal.get(normal(rounded));
      if (rival == null || rounded[d].compareTo(rival[d]) < 0) {
        byNormal.put(normal(rounded), rounded);
      }
    }
    List<BigInteger[]> equations = new ArrayList<>();
    List<BigInteger[]> inequalities = new ArrayList<>();
    for (BigInteger[] row : byNormal.values()) {
      BigInteger[] opposite = byNormal.get(normal(Vectors.negate(row)));
      int width = opposite == null ? 1 : row[d].add(opposite[d]).signum();
      if (width < 0) {
        return Optional.empty();
      }
      (width == 0 ? equations : inequalities).add(row);
    }
    return Optional.of(Constraints.of(d, equations, inequalities));
  }

  private static List<BigInteger> normal(BigInteger[] row) {
    return Arrays.asList(Arrays.copyOf(row, row.length - 1));
  }
}
