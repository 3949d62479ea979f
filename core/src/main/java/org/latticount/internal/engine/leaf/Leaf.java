package org.latticount.internal.engine.leaf;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.engine.term.WordTerm;
import org.latticount.internal.math.arithmetic.FractionSums;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.run.Run;

/**
 * Expands a term of small index as a Laurent series. One instance serves one thread.
 *
 * <p>In each lane put {@code y = exp(2 scale s direction)}, with the scale that follows the lane's
 * markers. For constant column c, the term is then {@code e^(s shift(c)) sum_k series(c)[k] s^(k -
 * r) / divisor}, through the power of s that was asked for. Nothing is inverted here.
 */
public final class Leaf {
  /** The largest index of a leaf. It bounds the memory of prefix sums, and keeps angles exact. */
  public static final int MAX_INDEX = 1 << 22;

  private final int rank;
  private final Run run;
  private final Lane[] lanes;
  private final CharacterGroup group;
  private final RootWaves rootWaves;
  private final PrefixWaves prefixWaves;
  private final @Nullable FloatWaves floatWaves;

  /** In each lane, the sum of the waves that doubles settled, as a fraction. */
  private final FractionSums settled;

  private boolean anySettled;

  private final long[] divisor;
  private final long[] markerSum;
  private WordTerm term = new WordTerm(0, 0);
  private @Nullable WaveBatch batch;
  private boolean started;
  private long waves;
  private long unsettled;

  /**
   * Prepares for terms of one rank.
   *
   * @param order the highest power of s that is wanted
   * @param floating whether waves without poles are summed in doubles, where only the constant term
   *     of one constant column is wanted
   */
  public Leaf(PrimeField[] laneFields, int rank, int order, boolean floating, Run run) {
    this.rank = rank;
    this.run = run;
    lanes = new Lane[laneFields.length];
    Map<Long, SeriesTables> tables = new HashMap<>();
    for (int lane = 0; lane < lanes.length; lane++) {
      SeriesTables known = tables.get(laneFields[lane].prime());
      if (known == null) {
        known = new SeriesTables(laneFields[lane], rank + order);
        tables.put(laneFields[lane].prime(), known);
      }
      lanes[lane] = new Lane(known, rank, order);
    }
    rootWaves = new RootWaves(rank, order);
    prefixWaves = new PrefixWaves(rank, order);
    floatWaves = floating && order == 0 ? new FloatWaves(rank) : null;
    settled = new FractionSums(laneFields);
    divisor = new long[lanes.length];
    markerSum = new long[lanes.length];
    group = new CharacterGroup(rank, this::add);
  }

  /** Expands a term, whose markers must stay as they are while the results are read. */
  public void expand(WordTerm term) {
    expandRest(term, null);
  }

  /**
   * Expands the waves of a term that a batch does not take, and returns whether there were any.
   * Only then are there results to read.
   */
  public boolean expandRest(WordTerm term, @Nullable WaveBatch batch) {
    this.term = term;
    this.batch = batch;
    started = false;
    group.forEachWave(term);
    for (int i = 0; started && i < lanes.length; i++) {
      finish(i);
    }
    return started;
  }

  /** Returns the coefficients, which are lent until the next term. */
  public long[] series(int lane, int constant) {
    return lanes[lane].series[constant];
  }

  public long shift(int lane, int constant) {
    PrimeField field = lanes[lane].field;
    long marker = lanes[lane].markers[rank + constant];
    return field.subtract(field.add(marker, marker), markerSum[lane]);
  }

  /**
   * Returns the divisor, which leaves out the term's coefficient. It is zero just if the direction
   * or the prime is unlucky.
   */
  public long divisor(int lane) {
    return divisor[lane];
  }

  /** Returns the coefficient of a power of s, from {@code -r} on, times the divisor. */
  public long coefficient(int lane, int constant, int power) {
    PrimeField field = lanes[lane].field;
    long[] series = series(lane, constant);
    long[] inverseFactorial = lanes[lane].tables.inverseFactorial;
    long shift = shift(lane, constant);
    long square = field.multiply(shift, shift);
    int last = rank + power;
    // Horner's rule on the even and the odd powers of the shift, which the processor overlaps.
    long even = 0;
    long odd = 0;
    for (int j = last | 1; j > 0; j -= 2) {
      even = horner(field, even, square, series[last - j + 1], inverseFactorial[j - 1]);
      odd = j > last ? 0 : horner(field, odd, square, series[last - j], inverseFactorial[j]);
    }
    return field.add(even, field.multiply(odd, shift));
  }

  /** Most series are even, so that one of the two sums stays zero. */
  private static long horner(PrimeField field, long sum, long x, long coefficient, long factor) {
    return (sum | coefficient) == 0
        ? 0
        : field.add(field.multiply(sum, x), field.multiply(coefficient, factor));
  }

  /** Moves the counts of the work so far to the run's statistics. */
  public void report() {
    run.statistics().add("waves", waves);
    run.statistics().add("waves that doubles could not settle", unsettled);
    waves = 0;
    unsettled = 0;
  }

  private void add(Wave wave) {
    if (++waves % 1024 == 0 || wave.order > 1 << 16) {
      run.checkAlive();
    }
    if (batch != null && batch.offer(wave, term)) {
      return;
    }
    if (!started) {
      start();
    }
    if (floatWaves != null && wave.poles == 0 && wave.order > 2 && wave.width == rank + 1) {
      if (floatWaves.evaluate(wave)) {
        addSettled(floatWaves.numerator(), floatWaves.denominator());
        return;
      }
      unsettled++;
    }
    boolean prepared = false;
    for (Lane lane : lanes) {
      if (lane.tables.favoursRoots(wave.order, wave.poles + lane.order)) {
        if (!prepared) {
          rootWaves.prepare(wave);
          prepared = true;
        }
        rootWaves.add(wave, lane);
      } else {
        prefixWaves.add(wave, lane, run);
      }
    }
  }

  private void start() {
    for (int i = 0; i < lanes.length; i++) {
      lanes[i].start(term.markers[i], term.width - rank);
    }
    settled.clear();
    anySettled = false;
    started = true;
  }

  private void addSettled(long numerator, long denominator) {
    anySettled = true;
    for (int i = 0; i < lanes.length; i++) {
      settled.add(i, numerator, denominator);
    }
  }

  private void finish(int i) {
    PrimeField field = lanes[i].field;
    long[] markers = term.markers[i];
    long product = field.product(markers, rank);
    long sum = 0;
    for (int l = 0; l < rank; l++) {
      sum = field.add(sum, markers[l]);
    }
    markerSum[i] = sum;
    divisor[i] = field.multiply(product, field.of(term.index));
    if (anySettled) {
      long[] series = lanes[i].series[0];
      for (int k = 0; k <= rank; k++) {
        series[k] = field.multiply(series[k], settled.denominator(i));
      }
      series[rank] = field.add(series[rank], field.multiply(product, settled.numerator(i)));
      divisor[i] = field.multiply(divisor[i], settled.denominator(i));
    }
  }
}
