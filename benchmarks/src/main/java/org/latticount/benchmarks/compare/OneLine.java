package org.latticount.benchmarks.compare;

/** The least that a JVM can do: the yardstick of the start-up time. */
final class OneLine {
  private OneLine() {}

  public static void main(String[] arguments) {
    System.out.println("1");
  }
}
