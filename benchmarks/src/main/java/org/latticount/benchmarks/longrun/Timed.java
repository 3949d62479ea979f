package org.latticount.benchmarks.longrun;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One whole process of this checkout: its wall time and its stdout. */
record Timed(double seconds, String out) {
  /** Runs a script of the repository, with options for its JVM, and fails unless it succeeds. */
  static Timed run(String script, String javaOptions, List<String> arguments, String... more)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("latticount.root", "."), script).toString());
    command.addAll(List.of(more));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " ended with code " + process.exitValue());
    }
    return new Timed((double) (System.nanoTime() - start) / 1e9, out);
  }

  static Timed latticount(List<String> arguments, String... more)
      throws IOException, InterruptedException {
    return run("latticount", "", arguments, more);
  }

  /** Lets a script build, so that no build is timed. */
  static void build(String script) throws IOException, InterruptedException {
    run(script, "", List.of("--version"));
  }
}
