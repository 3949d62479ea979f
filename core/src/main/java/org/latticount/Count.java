package org.latticount;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.latticount.error.InputException;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.model.set.Convex;
import org.latticount.internal.model.set.Factors;
import org.latticount.internal.question.count.Product;
import org.latticount.internal.question.count.Verification;
import org.latticount.internal.run.Run;

/**
 * How many points a set has: a natural number, or infinitely many. Immutable.
 *
 * <pre>{@code
 * Count ways = Count.of(Sets.parse("x, y, z >= 0; x + 5y + 10z = 1000"), Options.defaults());
 * ways.value(); // 10201
 * }</pre>
 */
public final class Count {
  private final @Nullable BigInteger value;

  Count(Optional<BigInteger> value) {
    this.value = value.orElse(null);
  }

  /**
   * Counts the points of a set.
   *
   * @throws InputException if the set has parameters
   */
  public static Count of(IntegerSet set, Options options) {
    return new Count(
        options.runResumable(run -> count(set, Options.counter(run), run), "count", set.model()));
  }

  /**
   * Counts, and then counts again by an independent route: in other coordinates, with other primes,
   * and by another method where one is affordable. This takes a few times as long.
   *
   * @throws InputException if the set has parameters
   * @throws SelfCheckException if the counts differ
   */
  public static Count verified(IntegerSet set, Options options) {
    return new Count(options.run(run -> count(set, Verification::count, run)));
  }

  /** Multiplies over the independent factors of the set, and sums over the pieces of each. */
  private static Optional<BigInteger> count(
      IntegerSet set, BiFunction<Constraints, Run, Optional<BigInteger>> counter, Run run) {
    set.refuseParameters();
    Optional<Constraints> convex = Convex.of(set.model(), run);
    if (convex.isPresent()) {
      return counter.apply(convex.get(), run);
    }
    Product product = new Product();
    for (Factors.Factor factor : Factors.of(set.model())) {
      if (!product.isZero()) {
        product.multiply(sum(new IntegerSet(factor.model()).pieces(run), counter, run));
      }
    }
    return product.value();
  }

  private static Optional<BigInteger> sum(
      Iterator<Constraints> pieces,
      BiFunction<Constraints, Run, Optional<BigInteger>> counter,
      Run run) {
    Optional<BigInteger> sum = Optional.of(BigInteger.ZERO);
    while (sum.isPresent() && pieces.hasNext()) {
      run.statistics().add("convex pieces", 1);
      sum = counter.apply(pieces.next(), run).map(sum.get()::add);
    }
    return sum;
  }

  /** Returns whether there are infinitely many points. */
  public boolean isInfinite() {
    return value == null;
  }

  /**
   * Returns the number of points.
   *
   * @throws ArithmeticException if it is infinite
   */
  public BigInteger value() {
    if (value == null) {
      throw new ArithmeticException("the set has infinitely many points");
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Count count && Objects.equals(value, count.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  /** Returns the decimal digits, or {@code infinite}. */
  @Override
  public String toString() {
    return value == null ? "infinite" : value.toString();
  }
}
