package org.latticount.benchmarks.engine;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.latticount.internal.engine.term.CharacterLattice;
import org.latticount.internal.engine.term.ShortCharacter;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.engine.term.WordTerm;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.math.arithmetic.Primes;
import org.latticount.internal.math.lattice.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One split below the root of a knapsack's cone of rank 7 and index 10^9, with four primes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class SplitBenchmark {
  private static final int RANK = 7;
  private static final int PRIMES = 4;
  private static final int TERMS = 64;

  private final PrimeField[] fields = Primes.WIDE.first(PRIMES, 0).toArray(new PrimeField[0]);
  private final ShortCharacter shortCharacter = new ShortCharacter(RANK);
  private final WordTerm[] parents = new WordTerm[TERMS];
  private final long[][] characters = new long[TERMS][RANK + 1];
  private final WordTerm child = new WordTerm(RANK, PRIMES);
  private final long[] rho = new long[RANK + 1];
  private int next;

  public SplitBenchmark() {
    SplittableRandom random = new SplittableRandom(0);
    for (int k = 0; k < TERMS; k++) {
      BigInteger index =
          BigInteger.valueOf(random.nextLong(500_000_000, 1_000_000_000)).nextProbablePrime();
      CharacterLattice lattice = new CharacterLattice(index, RANK, RANK + 1);
      lattice.add(Vectors.of(random.longs(RANK + 1, 1, index.longValue()).toArray()));
      parents[k] = new WordTerm(RANK, PRIMES);
      parents[k].loadLattice(new Term(1, index, lattice.basis(), new BigInteger[0][]), RANK + 1);
      shortCharacter.choose(parents[k], 0, characters[k]);
      parents[k].orient(characters[k], fields);
    }
  }

  /** Making one child: the pivot of its rows and markers. */
  @Benchmark
  public long child() {
    next = (next + 1) % TERMS;
    parents[next].pivotInto(child, characters[next], next % RANK, fields);
    return child.index;
  }

  /** Making one child, and then reducing its rows and choosing its character. */
  @Benchmark
  public long childAndCharacter() {
    child();
    shortCharacter.choose(child, 0, rho);
    return rho[0];
  }
}
