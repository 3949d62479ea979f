package org.latticount.benchmarks.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.latticount.internal.engine.leaf.FloatWaves;
import org.latticount.internal.engine.leaf.Leaf;
import org.latticount.internal.engine.leaf.Wave;
import org.latticount.internal.engine.leaf.WaveBatch;
import org.latticount.internal.engine.term.WordTerm;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.math.arithmetic.Primes;
import org.latticount.internal.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Waves in doubles, with and without vector instructions, and Todd series modulo one prime. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class WaveBenchmark {
  private static final int RANK = 9;
  private static final int ORDER = 100_003;
  private static final int SINES = ORDER / 2 * (RANK + 1);
  private static final int TODD_RANK = 24;

  private final FloatWaves doubles = new FloatWaves(RANK);
  private final Wave wave =
      Wave.of(RANK, ORDER, new SplittableRandom(0).ints(RANK + 1, 1, ORDER).toArray());
  private final PrimeField[] fields = {Primes.NARROW.first(1, 0).get(0)};
  private final Leaf leaf = new Leaf(fields, TODD_RANK, 0, true, Run.start());
  private final WaveBatch batch = new WaveBatch(fields, TODD_RANK);
  private final WordTerm unimodular = new WordTerm(TODD_RANK, 1);

  public WaveBenchmark() {
    unimodular.reshape(0, TODD_RANK + 1);
    unimodular.index = 1;
    SplittableRandom random = new SplittableRandom(0);
    Arrays.setAll(unimodular.markers[0], l -> fields[0].of(random.nextLong()));
  }

  /** One sine of a wave without poles, with its share of the sieve and the sum. */
  @Benchmark
  @OperationsPerInvocation(SINES)
  public long sine() {
    if (!doubles.evaluate(wave)) {
      throw new IllegalStateException("the wave was not settled");
    }
    return doubles.numerator();
  }

  /** The same with the compiler's vectoriser off: the ratio shows that it is used. */
  @Benchmark
  @OperationsPerInvocation(SINES)
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public long sineWithoutVectors() {
    return sine();
  }

  /** A leaf of index 1 and rank 24. */
  @Benchmark
  public long toddSeries() {
    leaf.expand(unimodular);
    return leaf.coefficient(0, 0, 0);
  }

  /** The same leaf as one of a batch. */
  @Benchmark
  public boolean toddSeriesInBatch() {
    return leaf.expandRest(unimodular, batch);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public boolean toddSeriesInBatchWithoutVectors() {
    return toddSeriesInBatch();
  }
}
