package org.latticount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.latticount.error.LimitException;
import org.latticount.internal.math.arithmetic.Integers;

class CountTest {
  /** Far too many points to list, and indices far too large to split. */
  private static Polyhedron hopeless() {
    long[] weights = new SplittableRandom(1).longs(14, 1L << 40, 1L << 41).toArray();
    return Polyhedron.builder(weights.length).nonnegative().atMost(weights, 1L << 52).build();
  }

  @ParameterizedTest
  @EnumSource(Options.Method.class)
  void aCountCanBeCancelled(Options.Method method) {
    AtomicInteger polls = new AtomicInteger();
    Options options =
        Options.defaults()
            .withThreads(3)
            .withMethod(method)
            .withCancellation(() -> polls.incrementAndGet() > 400);
    assertThatThrownBy(() -> hopeless().count(options)).isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @EnumSource(Options.Method.class)
  void aCountEndsAtItsTimeOut(Options.Method method) {
    Options options = Options.defaults().withMethod(method).withTimeout(Duration.ofMillis(100));
    assertThatThrownBy(() -> hopeless().count(options)).isInstanceOf(LimitException.class);
  }

  @Test
  void manyThreadsCountOneSetAtOnce() throws Exception {
    Polyhedron simplex =
        Polyhedron.builder(4).nonnegative().atMost(new long[] {1, 1, 1, 1}, 1).build();
    List<Options.Method> methods = List.of(Options.Method.values());
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<Count>> counts = new ArrayList<>();
      for (int t = 0; t < 36; t++) {
        BigInteger factor = BigInteger.valueOf(t);
        Options options = Options.defaults().withMethod(methods.get(t % methods.size()));
        counts.add(pool.submit(() -> simplex.dilate(factor).count(options)));
      }
      for (int t = 0; t < counts.size(); t++) {
        assertThat(counts.get(t).get().value())
            .isEqualTo(Integers.binomial(BigInteger.valueOf(t + 4), 4));
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anInfiniteCountHasNoValue() {
    Count count = Polyhedron.builder(1).nonnegative().build().count();
    assertThat(count.isInfinite()).isTrue();
    assertThat(count).hasToString("infinite");
    assertThatThrownBy(count::value).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aSampleDependsOnItsSeedAlone() {
    IntegerSet set = Sets.parse("0 <= x, y, z <= 50; x != y or z > 2x + y");
    List<List<BigInteger>> points =
        Sample.of(set, 20, 5, Options.defaults().withThreads(1)).points();
    Options others = Options.defaults().withThreads(4).withMethod(Options.Method.ENUMERATE);
    assertThat(Sample.of(set, 20, 5, others).points()).isEqualTo(points);
    assertThat(Sample.of(set, 20, 6, others).points()).isNotEqualTo(points);
  }

  @Test
  void aSampleOfIndependentFactorsReachesEveryPoint() {
    IntegerSet set = Sets.parse("{ [x, y, z] : 0 <= x <= z <= 2 and (y = 7 or y = 9) }");
    assertThat(new HashSet<>(Sample.of(set, 400, 1, Options.defaults()).points()))
        .hasSize(12)
        .containsExactlyInAnyOrderElementsOf(Points.of(set, Options.defaults()));
  }
}
