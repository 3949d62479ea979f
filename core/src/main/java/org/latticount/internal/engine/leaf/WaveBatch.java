package org.latticount.internal.engine.leaf;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.engine.term.WordTerm;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.math.arithmetic.VectorField;

/**
 * Sorts the waves of order 1, 2 and 3 of many leaves by their shape, and adds up their constant
 * terms a shape at a time, in vector registers. One instance serves one thread.
 *
 * <p>The factor of {@link Lane} with exponent 2 and marker A is {@code -zeta} times that with
 * exponent 1 and marker -A. So a wave's shape is just its order and its number of poles.
 */
public final class WaveBatch {
  /** Below this rank, Todd series cost too little to pay for the shorter primes. */
  public static final int LEAST_RANK = 12;

  private static final int MAX_ORDER = 3;

  /** The doubles that all shapes together may hold. A shape that finds no room is not batched. */
  private static final int MAX_ENTRIES = 1 << 21;

  /** The first waves are declined, so that a small count sets nothing up. */
  private static final int DECLINED = 1024;

  private final int rank;
  private final PrimeField[] fields;
  private final @Nullable Shape[] shapes;
  private BatchLane[] lanes = new BatchLane[0];
  private int toDecline;
  private long room = MAX_ENTRIES;

  /** The waiting waves of one shape: for each lane, the rows that {@link BatchLane} takes. */
  private static final class Shape {
    final double[][][] rows;
    int count;

    Shape(int lanes, int rank) {
      rows = new double[lanes][rank + BatchLane.EXTRA_ROWS][BatchLane.LENGTH];
    }
  }

  /** Prepares a batch; unless the primes fit doubles, it takes no wave. */
  public WaveBatch(PrimeField[] fields, int rank) {
    this(fields, rank, DECLINED);
  }

  WaveBatch(PrimeField[] fields, int rank, int declined) {
    this.rank = rank;
    this.fields = fields.clone();
    shapes = new Shape[MAX_ORDER * (rank + 1)];
    toDecline = declined;
    for (PrimeField field : fields) {
      room = VectorField.supports(field) && field.prime() % 6 == 1 ? room : 0;
    }
  }

  /**
   * Moves one lane's sum of the waves so far into a fraction, whose denominator is zero just if the
   * direction or the prime is unlucky.
   */
  public long[] drain(int lane) {
    for (int key = 0; key < shapes.length; key++) {
      Shape shape = shapes[key];
      if (shape != null && shape.count > 0) {
        evaluate(shape, key / (rank + 1) + 1, key % (rank + 1));
      }
    }
    return lanes.length == 0 ? new long[] {0, fields[lane].one()} : lanes[lane].drain();
  }

  /** Returns whether it has taken the wave, times its term's coefficient over the index. */
  boolean offer(Wave wave, WordTerm term) {
    if (wave.order > MAX_ORDER || toDecline > 0) {
      toDecline = Math.max(0, toDecline - 1);
      return false;
    }
    Shape shape = shape((wave.order - 1) * (rank + 1) + wave.poles);
    if (shape == null) {
      return false;
    }
    int flips = 0;
    for (int l = 0; l < rank; l++) {
      flips += wave.exponents[l] >> 1;
    }
    int exponent = (wave.exponents[rank] + flips) % wave.order;
    long coefficient = flips % 2 == 0 ? term.coefficient : -term.coefficient;
    for (int lane = 0; lane < lanes.length; lane++) {
      double[][] rows = shape.rows[lane];
      place(wave, term.markers[lane], fields[lane], rows, shape.count);
      lanes[lane].weigh(wave, exponent, coefficient, term.index, rows, shape.count);
    }
    if (++shape.count == BatchLane.LENGTH) {
      evaluate(shape, wave.order, wave.poles);
    }
    return true;
  }

  /** Writes the poles' markers, then the others, then the shift. */
  private void place(Wave wave, long[] markers, PrimeField field, double[][] rows, int at) {
    long shift = 2 * markers[rank];
    for (int l = 0, pole = 0, other = wave.poles; l < rank; l++) {
      int exponent = wave.exponents[l];
      int isPole = (exponent - 1) >>> 31;
      long flip = -(exponent >> 1);
      rows[other + isPole * (pole - other)][at] = (double) ((markers[l] ^ flip) - flip);
      pole += isPole;
      other += 1 - isPole;
      shift -= markers[l];
    }
    rows[rank][at] = (double) field.multiply(shift, field.one());
  }

  private @Nullable Shape shape(int key) {
    long entries = (long) fields.length * (rank + BatchLane.EXTRA_ROWS) * BatchLane.LENGTH;
    // The room keeps the rank below 2^13, so that a sum of markers fits a word.
    if (shapes[key] == null && entries <= room) {
      room -= entries;
      shapes[key] = new Shape(fields.length, rank);
      if (lanes.length == 0) {
        BatchLane.Scratch scratch = new BatchLane.Scratch(rank);
        lanes = new BatchLane[fields.length];
        Arrays.setAll(lanes, lane -> new BatchLane(fields[lane], rank, scratch));
      }
    }
    return shapes[key];
  }

  private void evaluate(Shape shape, int order, int poles) {
    for (int lane = 0; lane < lanes.length; lane++) {
      lanes[lane].add(shape.rows[lane], shape.count, order, poles);
    }
    shape.count = 0;
  }
}
