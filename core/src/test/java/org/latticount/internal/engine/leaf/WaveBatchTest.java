package org.latticount.internal.engine.leaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.latticount.internal.engine.term.CharacterLattice;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.engine.term.WordTerm;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.math.arithmetic.Primes;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.testing.Seeds;

/** Waves in batches, against the same waves one at a time. */
class WaveBatchTest {
  private static final PrimeField[] FIELDS = Primes.NARROW.first(2, 0).toArray(new PrimeField[0]);

  @Test
  void batchesAgreeWithSingleLeaves() {
    Seeds.forEach(
        60,
        random -> {
          int rank = random.nextInt(1, 40);
          WaveBatch batch = new WaveBatch(FIELDS, rank, 0);
          Leaf leaf = new Leaf(FIELDS, rank, 0, true, Run.start());
          // The second round shows that draining leaves nothing behind.
          for (int terms : new int[] {random.nextInt(2 * BatchLane.LENGTH), 3}) {
            long[] batched = new long[FIELDS.length];
            for (int i = 0; i < terms; i++) {
              WordTerm term = term(random, rank);
              leaf.expand(term);
              addLeaf(leaf, term.coefficient, batched);
              boolean rest = leaf.expandRest(term, batch);
              assertThat(rest).isEqualTo(term.index > 3);
              if (rest) {
                addLeaf(leaf, -term.coefficient, batched);
              }
            }
            for (int lane = 0; lane < FIELDS.length; lane++) {
              long[] sum = batch.drain(lane);
              assertThat(sum[1]).isNotZero();
              assertThat(sum[0]).isEqualTo(FIELDS[lane].multiply(batched[lane], sum[1]));
            }
          }
        });
  }

  @Test
  void aVanishingMarkerGivesAZeroDenominator() {
    WordTerm term = term(new SplittableRandom(0), 5);
    term.markers[1][2] = 0;
    WaveBatch batch = new WaveBatch(FIELDS, 5, 0);
    new Leaf(FIELDS, 5, 0, true, Run.start()).expandRest(term, batch);
    assertThat(batch.drain(0)[1]).isNotZero();
    assertThat(batch.drain(1)[1]).isZero();
  }

  @Test
  void widePrimesAreNotBatched() {
    PrimeField[] wide = Primes.WIDE.first(2, 0).toArray(new PrimeField[0]);
    WordTerm term = term(new SplittableRandom(0), 5);
    assertThat(new WaveBatch(wide, 5, 0).offer(Wave.of(5, 1, new int[6]), term)).isFalse();
  }

  private static void addLeaf(Leaf leaf, long coefficient, long[] sums) {
    for (int lane = 0; lane < FIELDS.length; lane++) {
      PrimeField field = FIELDS[lane];
      long value = field.multiply(leaf.coefficient(lane, 0, 0), field.inverse(leaf.divisor(lane)));
      sums[lane] = field.add(sums[lane], field.multiply(value, field.of(coefficient)));
    }
  }

  /** Returns a term with a cyclic group of order up to 6. */
  private static WordTerm term(SplittableRandom random, int rank) {
    BigInteger index = BigInteger.valueOf(random.nextInt(1, 7));
    long[] character = random.longs(rank + 1L, 0, index.longValue()).toArray();
    character[random.nextInt(rank)] = 1;
    CharacterLattice lattice = new CharacterLattice(index, rank, rank + 1);
    lattice.add(Vectors.of(character));
    WordTerm term = new WordTerm(rank, FIELDS.length);
    term.loadLattice(
        new Term(random.nextInt(-9, 10), index, lattice.basis(), new BigInteger[0][]), rank + 1);
    for (int lane = 0; lane < FIELDS.length; lane++) {
      PrimeField field = FIELDS[lane];
      Arrays.setAll(term.markers[lane], l -> field.of(random.nextLong()));
    }
    return term;
  }
}
