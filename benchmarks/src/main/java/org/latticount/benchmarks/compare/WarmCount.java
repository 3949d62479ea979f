package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * Counts one set again and again through the public API, reading it anew each time. Takes the
 * seconds of warming up, the number of measured runs, the dilation and the input; prints the count,
 * then the seconds of each measured run.
 */
final class WarmCount {
  private WarmCount() {}

  public static void main(String[] arguments) throws IOException {
    double warmUp = Double.parseDouble(arguments[0]);
    int repeats = Integer.parseInt(arguments[1]);
    List<String> input = List.of(arguments).subList(3, arguments.length);
    Case task = new Case("", Question.COUNT, input, new BigInteger(arguments[2]), Map.of());

    long start = System.nanoTime();
    String count = task.read().count().toString();
    while (secondsSince(start) < warmUp) {
      countAgain(task, count);
    }
    System.out.println(count);
    start = System.nanoTime();
    for (int i = 0; i < repeats && (i == 0 || secondsSince(start) < warmUp); i++) {
      System.out.println(countAgain(task, count));
    }
  }

  private static double countAgain(Case task, String expected) throws IOException {
    long start = System.nanoTime();
    String count = task.read().count().toString();
    double seconds = secondsSince(start);
    if (!count.equals(expected)) {
      System.err.println("answered " + expected + ", then " + count);
      System.exit(1);
    }
    return seconds;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
