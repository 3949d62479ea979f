package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One process, which runs in a scratch folder of its own.
 *
 * @param environment variables to set besides ours
 * @param input both the standard input and the file {@link #INPUT}
 */
record Job(List<String> command, Map<String, String> environment, byte[] input, Reader reader) {
  static final String INPUT = "set.in";
  static final String OUTPUT = "stdout";
  private static final String ERRORS = "stderr";
  private static final String MEMORY = "memory";

  /** GNU time, if installed, which reports the peak memory. */
  private static final List<String> METER =
      Stream.of("gtime", "time")
          .filter(Job::isGnu)
          .findFirst()
          .map(time -> List.of(time, "--format=%M", "--output=" + MEMORY))
          .orElse(List.of());

  /** Finds the answer in the folder in which a process has run. */
  interface Reader {
    Answer read(Path folder) throws IOException;
  }

  /** Returns the command that runs the JVM which runs this program. */
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  static String text(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
  }

  /** Runs the process, and stops it with all its descendants at the limit. */
  Outcome run(double limitSeconds) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      ProcessBuilder builder =
          new ProcessBuilder(Stream.concat(METER.stream(), command.stream()).toList())
              .directory(folder.toFile())
              .redirectInput(Files.write(folder.resolve(INPUT), input).toFile())
              .redirectOutput(folder.resolve(OUTPUT).toFile())
              .redirectError(folder.resolve(ERRORS).toFile());
      builder.environment().putAll(environment);
      long start = System.nanoTime();
      Process process = builder.start();
      boolean ended;
      double seconds;
      try {
        ended = process.waitFor((long) (limitSeconds * 1e9), TimeUnit.NANOSECONDS);
        seconds = (System.nanoTime() - start) / 1e9;
      } finally {
        stop(process);
      }
      String peak = lastLine(text(folder, MEMORY));
      long kibibytes = peak.matches("\\d+") ? Long.parseLong(peak) : 0;
      if (!ended) {
        return new Outcome(limitSeconds, kibibytes, null, null);
      }
      String complaint = lastLine(text(folder, ERRORS));
      if (process.exitValue() != 0) {
        return Outcome.failure("exit " + process.exitValue() + ": " + complaint);
      }
      try {
        return new Outcome(seconds, kibibytes, reader.read(folder), null);
      } catch (IOException e) {
        return Outcome.failure(e.getMessage() + ": " + complaint);
      }
    }
  }

  private static void stop(Process process) throws InterruptedException {
    if (process.isAlive()) {
      process.descendants().toList().forEach(ProcessHandle::destroyForcibly);
      // The meter outlives its child by the moment that it needs to write its report.
      if (METER.isEmpty() || !process.waitFor(1, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
    }
  }

  private static String lastLine(String text) {
    return text.strip().lines().reduce("", (earlier, later) -> later);
  }

  private static boolean isGnu(String program) {
    try {
      Process process = new ProcessBuilder(program, "--version").redirectErrorStream(true).start();
      byte[] version = process.getInputStream().readAllBytes();
      return new String(version, StandardCharsets.UTF_8).contains("GNU");
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
