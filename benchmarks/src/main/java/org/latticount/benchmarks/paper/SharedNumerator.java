package org.latticount.benchmarks.paper;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.latticount.GeneratingFunction;
import org.latticount.Omega;

/**
 * The cost of a numerator of 1,000 monomials against 1,000 separate runs, both in one warm JVM, so
 * that no start-up is counted. Exits with 1 if it is above a fifth.
 */
public final class SharedNumerator {
  private static final int MONOMIALS = 1000;
  private static final int ROUNDS = 3;
  private static final double TARGET = 0.2;

  /** The constant term of the sum of the monomials, over the denominator. */
  private record Case(
      String name, String denominator, IntFunction<String> monomial, String... bound) {
    GeneratingFunction function(String numerator) {
      return Omega.parse("(" + numerator + ")/(" + denominator + ")").zero(bound).apply();
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(
              "1 equation, 4 unknowns",
              "(1-a*L^1009)*(1-b*L^2357)*(1-c*L^4111)*(1-d*L^7919)",
              k -> "L^-" + (1_000_000 + 7717 * k),
              "L"),
          new Case(
              "1 equation, 5 unknowns",
              "(1-a*L^41)*(1-b*L^67)*(1-c*L^101)*(1-d*L^149)*(1-e*L^199)",
              k -> "L^-" + (100_000 + 7717 * k),
              "L"),
          new Case(
              "2 equations, 5 unknowns, all chambers",
              "(1-a*L^31*M^2)*(1-b*L^23*M^9)*(1-c*L^17*M^19)*(1-d*L^7*M^29)*(1-e*L^3*M^37)",
              k -> "L^-" + (100 + 97 * k) + "*M^-" + (100_000 - 89 * k),
              "L",
              "M"));

  private SharedNumerator() {}

  public static void main(String[] arguments) throws IOException {
    boolean met = true;
    System.out.println("case\ttogether_cpu_s\tseparate_cpu_s\tratio");
    for (Case input : CASES) {
      List<String> monomials = IntStream.range(0, MONOMIALS).mapToObj(input.monomial()).toList();
      double together = Double.POSITIVE_INFINITY;
      double separate = Double.POSITIVE_INFINITY;
      for (int round = 0; round < ROUNDS; round++) {
        together = Math.min(together, seconds(input, List.of(String.join(" + ", monomials))));
        separate = Math.min(separate, seconds(input, monomials));
      }
      System.out.printf(
          Locale.ROOT,
          "%s\t%.3f\t%.3f\t%.3f%n",
          input.name(),
          together,
          separate,
          together / separate);
      met &= together <= TARGET * separate;
    }
    System.exit(met ? 0 : 1);
  }

  /** Returns the time of this thread for parsing, splitting and writing each function as text. */
  private static double seconds(Case input, List<String> numerators) throws IOException {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (String numerator : numerators) {
      input.function(numerator).write(Writer.nullWriter(), GeneratingFunction.Style.TEXT);
    }
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }
}
