package org.latticount.internal.math.lattice;

import java.math.BigInteger;
import java.util.List;

/** Integer matrices, as arrays of rows. */
public final class Matrices {
  private Matrices() {}

  public static BigInteger[][] of(long[]... rows) {
    BigInteger[][] matrix = new BigInteger[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      matrix[i] = Vectors.of(rows[i]);
    }
    return matrix;
  }

  public static BigInteger[][] of(List<BigInteger[]> rows) {
    return rows.toArray(new BigInteger[0][]);
  }

  public static BigInteger[][] identity(int size) {
    BigInteger[][] matrix = new BigInteger[size][];
    for (int i = 0; i < size; i++) {
      matrix[i] = Vectors.unit(size, i);
    }
    return matrix;
  }

  /** Returns the first {@code columns} columns, as rows. */
  public static BigInteger[][] transpose(BigInteger[][] matrix, int columns) {
    BigInteger[][] transposed = new BigInteger[columns][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < columns; j++) {
        transposed[j][i] = matrix[i][j];
      }
    }
    return transposed;
  }

  /** Returns the sum of {@code weights[i] * rows[i]} over the rows, which have the given length. */
  public static BigInteger[] combine(BigInteger[] weights, BigInteger[][] rows, int length) {
    BigInteger[] sum = Vectors.zero(length);
    for (int i = 0; i < rows.length; i++) {
      if (weights[i].signum() != 0) {
        sum = Vectors.addMultiple(sum, weights[i], rows[i]);
      }
    }
    return sum;
  }

  /** Returns the product, where {@code b} has the given number of columns. */
  public static BigInteger[][] multiply(BigInteger[][] a, BigInteger[][] b, int columns) {
    BigInteger[][] product = new BigInteger[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = combine(a[i], b, columns);
    }
    return product;
  }

  /** Returns the matrix times a column vector. */
  public static BigInteger[] apply(BigInteger[][] matrix, BigInteger[] vector) {
    BigInteger[] image = new BigInteger[matrix.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = Vectors.dot(matrix[i], vector);
    }
    return image;
  }

  /** Exchanges two rows in place. */
  public static <T> void swap(T[] rows, int i, int k) {
    T held = rows[i];
    rows[i] = rows[k];
    rows[k] = held;
  }
}
