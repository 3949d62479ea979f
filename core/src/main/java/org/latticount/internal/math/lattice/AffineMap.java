package org.latticount.internal.math.lattice;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * An integer affine map. Coordinate i of the image is the affine form {@code rows[i]}.
 *
 * @param dimension of the source; each row has one entry more
 */
public record AffineMap(int dimension, BigInteger[][] rows) {
  public static AffineMap identity(int dimension) {
    return new AffineMap(dimension, Arrays.copyOf(Matrices.identity(dimension + 1), dimension));
  }

  /** Returns {@code z -> origin + sum z_j basis[j]}. */
  public static AffineMap spanning(BigInteger[] origin, BigInteger[][] basis) {
    BigInteger[][] columns = Arrays.copyOf(basis, basis.length + 1);
    columns[basis.length] = origin;
    return new AffineMap(basis.length, Matrices.transpose(columns, origin.length));
  }

  public BigInteger[] apply(BigInteger[] point) {
    BigInteger[] image = new BigInteger[rows.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = Vectors.evaluate(rows[i], point);
    }
    return image;
  }

  /** Returns an affine form on the image as a form on the source. */
  public BigInteger[] pullBack(BigInteger[] form) {
    return Vectors.shift(Matrices.combine(form, rows, dimension + 1), form[rows.length]);
  }

  /** Returns the map that applies {@code first}, then this one. */
  public AffineMap after(AffineMap first) {
    BigInteger[][] composed = new BigInteger[rows.length][];
    for (int i = 0; i < composed.length; i++) {
      composed[i] = first.pullBack(rows[i]);
    }
    return new AffineMap(first.dimension, composed);
  }
}
