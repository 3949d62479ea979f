package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Measures latticount.
 *
 * @param heap the largest heap as {@code -Xmx} takes it, or null for the launcher's choice
 */
record OurRuns(Path program, @Nullable String heap, Timing timing, double timeout) {
  private static final String TRIANGLE = "3 3\n0 1 0\n0 0 1\n100 -1 -1\n";
  private static final int START_UP_REPEATS = 21;
  private static final double BUILD_SECONDS = 1800;

  /** The median times of counting a triangle, and of a JVM that prints one line. */
  record StartUp(double triangle, double bareJvm) {}

  /** Has the launcher do whatever it does on first use, so that no measurement includes it. */
  void prepare() throws IOException, InterruptedException {
    seconds(triangle().run(BUILD_SECONDS));
  }

  /** Measures the whole process, with further options. */
  Outcome measure(Case task, List<String> options) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(task.arguments());
    arguments.addAll(options);
    if (task.question() == Question.EHRHART) {
      arguments.add("--json");
    }
    return timing.measure(job(task.question(), arguments, "")::run, timeout);
  }

  /** Measures a count inside a JVM of its own that has already counted for the given time. */
  Outcome warm(Case task, double warmUp) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Job.java()));
    command.addAll(Cases.words(javaOptions()));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), WarmCount.class.getName()));
    command.addAll(List.of("" + warmUp, "" + timing.repeats(), task.dilation().toString()));
    command.addAll(task.input());
    List<Double> times = new ArrayList<>();
    Job.Reader reader =
        folder -> {
          List<String> lines = Job.text(folder, Job.OUTPUT).lines().toList();
          lines.stream().skip(1).map(Double::valueOf).forEach(times::add);
          return new Answer.Value(lines.get(0));
        };
    Outcome outcome = new Job(command, Map.of(), new byte[0], reader).run(3 * (warmUp + timeout));
    return outcome.withSeconds(outcome.finished() ? Timing.median(times) : timeout);
  }

  StartUp startUp() throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch();
        InputStream code = OneLine.class.getResourceAsStream("OneLine.class")) {
      // The class is copied out, so that the bare JVM does not pay for opening a large jar.
      Path file = scratch.folder().resolve(OneLine.class.getName().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.copy(code, file);
      List<String> command =
          List.of(Job.java(), "-cp", scratch.folder().toString(), OneLine.class.getName());
      Job bare = new Job(command, Map.of(), new byte[0], reader(Question.COUNT));
      List<Double> triangles = new ArrayList<>();
      List<Double> bares = new ArrayList<>();
      for (int i = 0; i < START_UP_REPEATS; i++) {
        triangles.add(seconds(triangle().run(timeout)));
        bares.add(seconds(bare.run(timeout)));
      }
      return new StartUp(Timing.median(triangles), Timing.median(bares));
    }
  }

  private Job triangle() {
    return job(Question.COUNT, List.of(Job.INPUT, "--format", "latte"), TRIANGLE);
  }

  private Job job(Question question, List<String> arguments, String input) {
    List<String> command = new ArrayList<>(List.of(program.toString(), question.command()));
    command.addAll(arguments);
    return new Job(
        command,
        heap == null ? Map.of() : Map.of("JAVA_OPTS", javaOptions()),
        input.getBytes(StandardCharsets.UTF_8),
        reader(question));
  }

  private String javaOptions() {
    return System.getenv().getOrDefault("JAVA_OPTS", "") + (heap == null ? "" : " -Xmx" + heap);
  }

  private static Job.Reader reader(Question question) {
    return folder -> Outputs.latticount(question, Job.text(folder, Job.OUTPUT));
  }

  private double seconds(Outcome outcome) throws IOException {
    if (!outcome.finished()) {
      throw new IOException(
          program + " does not run: " + Objects.requireNonNullElse(outcome.failure(), "time-out"));
    }
    return outcome.seconds();
  }
}
