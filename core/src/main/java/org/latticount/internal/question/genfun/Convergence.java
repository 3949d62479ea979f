package org.latticount.internal.question.genfun;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * Decides whether the sum of {@code y^(map x)} over the points of some polyhedra converges for some
 * y. It does unless directions of recession, not all zero, have images that add up to zero.
 */
public final class Convergence {
  private Convergence() {}

  /** A pointed polyhedron, and the linear parts of its exponents. */
  public record Image(Constraints polyhedron, BigInteger[][] map) {
    /** Returns the image after a further linear map of the exponents. */
    public Image then(BigInteger[][] rows) {
      int width = map.length == 0 ? polyhedron.dimension() : map[0].length;
      return new Image(polyhedron, Matrices.multiply(rows, map, width));
    }
  }

  /** Returns whether the total degree rises along every direction of recession. */
  public static boolean risesInDegree(Image image, Run run) {
    BigInteger[][] degree = {new BigInteger[image.map().length]};
    Arrays.fill(degree[0], BigInteger.ONE);
    // A direction of degree at most 0 is cancelled by a point of a half-line.
    Image halfLine =
        new Image(Constraints.of(1, List.of(AffineMap.identity(1).rows())), Matrices.identity(1));
    return obstacle(List.of(image.then(degree), halfLine), 1, run).isEmpty();
  }

  /** Returns such directions, one after the other; empty if the sum converges. */
  static Optional<Rational[]> obstacle(List<Image> images, int variables, Run run) {
    int total = images.stream().mapToInt(image -> image.polyhedron().dimension()).sum();
    Constraints all = Constraints.of(total, List.of());
    BigInteger[][] sum = new BigInteger[variables][];
    Arrays.setAll(sum, i -> Vectors.zero(total + 1));
    int offset = 0;
    for (Image image : images) {
      int start = offset;
      int d = image.polyhedron().dimension();
      UnaryOperator<BigInteger[]> place =
          row -> {
            BigInteger[] placed = Vectors.zero(total + 1);
            System.arraycopy(row, 0, placed, start, d);
            return placed;
          };
      all = all.intersect(image.polyhedron().mapRows(total, place));
      for (int i = 0; i < variables; i++) {
        System.arraycopy(image.map()[i], 0, sum[i], start, d);
      }
      offset += d;
    }
    // In a pointed cone, only the apex has slacks that add up to 0.
    BigInteger[] slacks = Vectors.negate(Vectors.unit(total + 1, total));
    for (BigInteger[] row : all.inequalities()) {
      slacks = Vectors.addMultiple(slacks, BigInteger.ONE, row);
    }
    return LinearProgram.of(
            all.intersect(Constraints.of(total, List.of(sum), List.<BigInteger[]>of(slacks))), run)
        .map(LinearProgram::point);
  }
}
