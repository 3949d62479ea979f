package org.latticount;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.latticount.error.InputException;
import org.latticount.internal.count.Counting;
import org.latticount.internal.polyhedra.Constraints;
import org.latticount.internal.run.Run;
import org.latticount.internal.run.Settings;

/**
 * How a question is worked out. No option changes an answer. Immutable: each {@code with} method
 * returns a changed copy.
 *
 * <p>A computation that is cancelled, or whose calling thread is interrupted, throws {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Options {
  /** The most threads that one computation takes. */
  private static final int MAX_THREADS = 4096;

  /** A way to count. */
  public enum Method {
    /** Whatever suits the input. */
    AUTO,
    /** The root-average engine alone. */
    AVERAGE,
    /** Enumeration of the points in a reduced basis. */
    ENUMERATE
  }

  /** A way to write a polytope as a signed sum of simplicial cones. */
  public enum OuterStage {
    /** The stage that is faster in general, which at present is the walk. */
    AUTO,
    /** A walk over the feasible bases. */
    WALK,
    /** Elimination of one equation after another, with cancellation; the cheapest first. */
    SIMPCONE,
    /** The same elimination, with the equations in their order. */
    SIMPCONE_ORDERED
  }

  private final Settings settings;
  private final @Nullable Duration timeout;
  private final BooleanSupplier cancelled;
  private final @Nullable Consumer<Map<String, String>> statistics;

  private Options(
      Settings settings,
      @Nullable Duration timeout,
      BooleanSupplier cancelled,
      @Nullable Consumer<Map<String, String>> statistics) {
    this.settings = settings;
    this.timeout = timeout;
    this.cancelled = cancelled;
    this.statistics = statistics;
  }

  /** Returns the automatic choices, on all cores, with no time-out. */
  public static Options defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Options(Settings.defaults().withThreads(cores), null, () -> false, null);
  }

  /** Uses at most that many threads, from 1 to 4096. */
  public Options withThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("expected 1 to " + MAX_THREADS + " threads, found " + threads);
    }
    return with(settings.withThreads(threads));
  }

  /** Counts by the given method. */
  public Options withMethod(Method method) {
    return with(settings.withMethod(Settings.Method.valueOf(method.name())));
  }

  /** Takes the simplicial cones from the given stage. */
  public Options withOuterStage(OuterStage stage) {
    return with(settings.withOuter(Settings.Outer.valueOf(stage.name())));
  }

  /** Gives up on each computation after that time, with a {@code LimitException}. */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new InputException("the time-out must be positive");
    }
    return new Options(settings, timeout, cancelled, statistics);
  }

  /** Gives up once the condition holds. It is polled often, and from many threads. */
  public Options withCancellation(BooleanSupplier cancelled) {
    return new Options(settings, timeout, Objects.requireNonNull(cancelled), statistics);
  }

  /**
   * Tells the listener, when a computation has succeeded, what was chosen and how much work it was.
   * The names and values are meant for people, and may change between releases.
   */
  public Options withStatistics(Consumer<Map<String, String>> listener) {
    return new Options(settings, timeout, cancelled, Objects.requireNonNull(listener));
  }

  private Options with(Settings other) {
    return new Options(other, timeout, cancelled, statistics);
  }

  /** Starts a run for a computation that is consumed lazily. */
  Run start() {
    return Run.start(settings, timeout, cancelled);
  }

  /** Carries out one computation under these options. */
  <T> T run(Function<Run, T> computation) {
    Run run = start();
    T result = computation.apply(run);
    if (statistics != null) {
      statistics.accept(run.statistics().snapshot());
    }
    return result;
  }

  /** As {@link #run}, for a question that the remaining arguments identify. */
  <T> T runResumable(Function<Run, T> computation, String question, Object... problem) {
    return run(computation);
  }

  /** Returns what counts the convex pieces of a set in this run. */
  static BiFunction<Constraints, Run, Optional<BigInteger>> counter(Run run) {
    return Counting::count;
  }
}
