package org.latticount.benchmarks.longrun;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times a command plainly and in a variant, by turns, and checks that the answers agree. */
public final class Overhead {
  private static final String USAGE =
      "Usage: benchmarks/run longrun.Overhead checkpoint|progress|heap|spark|thread ROUNDS COMMAND...";

  private Overhead() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length < 3) {
      throw new IllegalArgumentException(USAGE);
    }
    String variant = arguments[0];
    List<String> command = List.of(arguments).subList(2, arguments.length);
    Timed.build("latticount");
    if (variant.equals("spark")) {
      Timed.build("spark/run");
    }
    double[] ratios = new double[Integer.parseInt(arguments[1])];
    for (int round = 0; round < ratios.length; round++) {
      Timed varied = run(variant, command);
      Timed plain = Timed.latticount(command);
      if (!varied.out().equals(plain.out())) {
        throw new IllegalStateException("the answers differ: " + plain.out() + varied.out());
      }
      ratios[round] = varied.seconds() / plain.seconds();
      System.out.printf(
          Locale.ROOT, "plain %.2f s, %s %.2f s%n", plain.seconds(), variant, varied.seconds());
    }
    Arrays.sort(ratios);
    System.out.printf(Locale.ROOT, "median ratio %.3f%n", ratios[ratios.length / 2]);
  }

  private static Timed run(String variant, List<String> command)
      throws IOException, InterruptedException {
    return switch (variant) {
      case "checkpoint" -> withCheckpoint(command);
      case "progress" -> Timed.latticount(command, "--progress");
      case "heap" -> Timed.run("latticount", "-Xmx256m", command);
      case "spark" -> Timed.run("spark/run", "", command);
      case "thread" -> Timed.latticount(command, "--threads=1");
      default -> throw new IllegalArgumentException(USAGE);
    };
  }

  private static Timed withCheckpoint(List<String> command)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("latticount");
    Path file = folder.resolve("checkpoint");
    try {
      return Timed.latticount(command, "--checkpoint=" + file);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }
}
