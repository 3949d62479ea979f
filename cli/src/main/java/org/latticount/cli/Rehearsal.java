package org.latticount.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the common commands once, so that the JVM can archive the classes that they load.
 *
 * <p>The launchers list these classes and dump a static archive. A dynamic one on Java 17 leaves
 * out picocli, and keeps from the compiler any method that was waiting for it at the dump.
 */
public final class Rehearsal {
  private static final String KNAPSACK =
      """
      1 7
      98765432109876543210 -12345 -23451 -34512 -45123 -51234 -67123
      linearity 1 1
      nonnegative 6 1 2 3 4 5 6
      """;

  private static final String TRIANGLE = "3 3\n0 1 0\n0 0 1\n20 -1 -1\n";
  private static final String CDD =
      "V-representation\nbegin\n3 3 integer\n1 0 0\n1 5 0\n1 0 7\nend\n";
  private static final String NORMALIZ = "amb_space 3\nequations 1\n1 1 -2\ngrading\n1 1 1\n";
  private static final String SMT = "(declare-const x Int) (assert (< 0 x 9))";
  private static final String TEXT = "x, y, z >= 0; 2x + 3y + 5z <= 100; x - y <= 7";

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("latticount");
    String input = folder.resolve("input").toString();
    String checkpoint = folder.resolve("checkpoint").toString();
    try {
      for (String text : List.of(TRIANGLE, CDD, NORMALIZ, SMT, KNAPSACK)) {
        Files.writeString(Path.of(input), text);
        run("count", input);
      }
      run("count", "--json", "--stats", "--progress", "--threads=2", "--timeout=60", input);
      run("count", "--checkpoint", checkpoint, input);
    } finally {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
    run("integrate", "--weight", "x^2", "-e", TEXT);
    run("count", "--method", "enumerate", "-e", TEXT);
    run("count", "--method", "average", "--outer", "simpcone", "-e", TEXT);
    run("count", "-e", "[n] -> { [i, j] : 0 <= j <= i < n and (i mod 2 = 0 or j > 3) }");
    run("count", "-e", TEXT);
    for (String command : List.of("points", "sample", "genfun", "ehrhart", "volume")) {
      run(command, "-e", "x, y, z >= 0; x + 2y + 3z <= 4; x - y <= 1");
    }
  }

  private static void run(String... arguments) {
    Main.run(Console.system(), arguments);
  }
}
