package org.latticount.internal.math.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.run.Run;

/**
 * The Smith normal form {@code left * matrix * right} of an integer matrix of any shape.
 *
 * @param left unimodular
 * @param diagonal the nonzero entries, positive, each dividing the next
 * @param right unimodular
 */
public record Smith(BigInteger[][] left, BigInteger[] diagonal, BigInteger[][] right) {
  /** Diagonalises the first {@code columns} columns, always dividing by the least entry. */
  public static Smith of(BigInteger[][] matrix, int columns, Run run) {
    int rows = matrix.length;
    // In the block matrix (A I; I 0), operations on A leave their record in the identities.
    BigInteger[][] block = new BigInteger[rows + columns][];
    for (int i = 0; i < rows; i++) {
      block[i] = Vectors.unit(columns + rows, columns + i);
      System.arraycopy(matrix[i], 0, block[i], 0, columns);
    }
    for (int j = 0; j < columns; j++) {
      block[rows + j] = Vectors.unit(columns, j);
    }
    List<BigInteger> diagonal = new ArrayList<>();
    for (int k = 0; moveLeastEntry(block, k, rows, columns); ) {
      run.checkAlive();
      if (clearCross(block, k, rows, columns) && dividesRest(block, k, rows, columns)) {
        diagonal.add(block[k][k]);
        k++;
      }
    }
    BigInteger[][] left = new BigInteger[rows][];
    Arrays.setAll(left, i -> Arrays.copyOfRange(block[i], columns, columns + rows));
    return new Smith(
        left, diagonal.toArray(new BigInteger[0]), Arrays.copyOfRange(block, rows, rows + columns));
  }

  public int rank() {
    return diagonal.length;
  }

  /** Returns whether the rank is as given, and the minors of that size have no common divisor. */
  public boolean isPrimitiveOfRank(int rank) {
    return rank() == rank && (rank == 0 || diagonal[rank - 1].equals(BigInteger.ONE));
  }

  /** Moves the least nonzero entry to the corner and makes it positive, if there is one. */
  private static boolean moveLeastEntry(BigInteger[][] block, int k, int rows, int columns) {
    int row = -1;
    int column = -1;
    for (int i = k; i < rows; i++) {
      for (int j = k; j < columns; j++) {
        if (block[i][j].signum() != 0
            && (row < 0 || block[i][j].abs().compareTo(block[row][column].abs()) < 0)) {
          row = i;
          column = j;
        }
      }
    }
    if (row < 0) {
      return false;
    }
    Matrices.swap(block, k, row);
    for (BigInteger[] line : block) {
      Matrices.swap(line, k, column);
    }
    if (block[k][k].signum() < 0) {
      block[k] = Vectors.negate(block[k]);
    }
    return true;
  }

  /** Reduces the corner's row and column modulo the corner; returns whether that cleared them. */
  private static boolean clearCross(BigInteger[][] block, int k, int rows, int columns) {
    boolean clear = true;
    for (int i = k + 1; i < rows; i++) {
      if (block[i][k].signum() != 0) {
        BigInteger factor = Integers.roundDivide(block[i][k], block[k][k]);
        block[i] = Vectors.addMultiple(block[i], factor.negate(), block[k]);
        clear &= block[i][k].signum() == 0;
      }
    }
    for (int j = k + 1; j < columns; j++) {
      if (block[k][j].signum() != 0) {
        BigInteger factor = Integers.roundDivide(block[k][j], block[k][k]);
        for (BigInteger[] line : block) {
          line[j] = line[j].subtract(factor.multiply(line[k]));
        }
        clear &= block[k][j].signum() == 0;
      }
    }
    return clear;
  }

  /** Returns whether the corner divides all below it; if not, leaves a smaller remainder. */
  private static boolean dividesRest(BigInteger[][] block, int k, int rows, int columns) {
    for (int i = k + 1; i < rows && !block[k][k].equals(BigInteger.ONE); i++) {
      for (int j = k + 1; j < columns; j++) {
        if (block[i][j].mod(block[k][k]).signum() != 0) {
          block[k] = Vectors.addMultiple(block[k], BigInteger.ONE, block[i]);
          clearCross(block, k, rows, columns);
          return false;
        }
      }
    }
    return true;
  }
}
