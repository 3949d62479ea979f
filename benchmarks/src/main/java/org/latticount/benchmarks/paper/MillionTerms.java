package org.latticount.benchmarks.paper;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.latticount.cli.Main;

/**
 * Has the command line write over a million terms in a JVM of its own with a small heap: 256 MB, or
 * as many megabytes as the argument says. Exits with 1 if that fails.
 */
public final class MillionTerms {
  private static final String FACETS =
      "1,0,0,0,0,0; 0,1,0,0,0,0; 0,0,1,0,0,0; 0,0,0,1,0,0; 0,0,0,0,1,0;"
          + "-31415926535,-27182818284,-14142135623,-17320508075,-22360679774,39999999979";

  private MillionTerms() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int megabytes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 256;
    long start = System.nanoTime();
    Process genfun =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "genfun",
                "--facets",
                FACETS)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long terms = 0;
    long characters = 0;
    try (BufferedReader out = genfun.inputReader(StandardCharsets.UTF_8)) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        terms++;
        characters += line.length() + 1;
      }
    }
    int code = genfun.waitFor();
    System.out.printf(
        Locale.ROOT,
        "heap_mb\texit\tterms\toutput_mb\twall_s%n%d\t%d\t%d\t%d\t%.1f%n",
        megabytes,
        code,
        terms,
        characters >> 20,
        (System.nanoTime() - start) / 1e9);
    System.exit(code == 0 && terms >= 1_000_000 ? 0 : 1);
  }
}
