package org.latticount.internal.run;

/**
 * The choices that hold for a whole computation. None of them changes an answer.
 *
 * @param threads how many threads may work at once
 * @param method how polytopes are counted
 * @param outer where the simplicial terms come from
 * @param seed picks the primes and the direction; two seeds give independent runs
 */
public record Settings(int threads, Method method, Outer outer, long seed) {
  /** A way to count a polytope. */
  public enum Method {
    AUTO,
    AVERAGE,
    ENUMERATE
  }

  /** An outer stage. */
  public enum Outer {
    AUTO,
    WALK,
    SIMPCONE,
    SIMPCONE_ORDERED
  }

  /** Returns the automatic choices on one thread. */
  public static Settings defaults() {
    return new Settings(1, Method.AUTO, Outer.AUTO, 0);
  }

  public Settings withThreads(int value) {
    return new Settings(value, method, outer, seed);
  }

  public Settings withMethod(Method value) {
    return new Settings(threads, value, outer, seed);
  }

  public Settings withOuter(Outer value) {
    return new Settings(threads, method, value, seed);
  }

  public Settings withSeed(long value) {
    return new Settings(threads, method, outer, value);
  }
}
