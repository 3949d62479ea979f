package org.latticount.benchmarks.compare;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.latticount.Format;
import org.latticount.Sets;
import org.latticount.error.InputException;

/** Another program that counts, and how it is run. */
enum Peer {
  LATTE("LattE"),
  BARVINOK("barvinok"),
  NORMALIZ("Normaliz");

  private final String title;

  Peer(String title) {
    this.title = title;
  }

  /** Returns the names under which the program for the question is installed. */
  List<String> programs(Question question) {
    return switch (this) {
      case LATTE ->
          question == Question.VOLUME
              ? List.of("latte-integrate", "integrate")
              : List.of("latte-count", "count");
      case BARVINOK -> question == Question.COUNT ? List.of("barvinok_count") : List.of();
      case NORMALIZ -> List.of("normaliz");
    };
  }

  /** Returns the sets of options that are tried where the best one is not known. */
  List<List<String>> tunings(Question question) {
    Stream<String> tunings =
        switch (this) {
          case LATTE ->
              question == Question.VOLUME
                  ? Stream.of("--triangulate", "--cone-decompose")
                  : Stream.of(
                      "",
                      "--irrational-all-primal --maxdet=500 --exponential",
                      "--irrational-primal --maxdet=500 --exponential");
          case BARVINOK -> Stream.of("", "--primal --index=500");
          case NORMALIZ -> Stream.of("");
        };
    return tunings.map(Cases::words).toList();
  }

  /**
   * Returns the set as this program reads it.
   *
   * @throws InputException if the program's format cannot hold the set
   */
  byte[] input(Case task) throws IOException {
    Optional<Path> file = task.file();
    if (this == NORMALIZ && file.isPresent() && file.get().toString().endsWith(".in")) {
      return Files.readAllBytes(file.get());
    }
    Format format =
        switch (this) {
          case LATTE -> Format.LATTE;
          case BARVINOK -> Format.POLYLIB;
          case NORMALIZ -> Format.NORMALIZ;
        };
    String text = Sets.write(task.read(), format);
    // A union starts with its number of matrices, and barvinok_count would count only the first.
    if (this == BARVINOK && text.lines().findFirst().orElse("").matches("[2-9]|\\d{2,}")) {
      throw new InputException("barvinok_count cannot take a union");
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the run of the program, with the given options, on what {@link #input} gave. */
  Job job(Path program, Question question, List<String> options, byte[] input) {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(options);
    command.addAll(goal(question));
    Job.Reader reader =
        switch (this) {
          case LATTE ->
              folder ->
                  Outputs.latte(
                      question,
                      Job.text(
                          folder, question == Question.COUNT ? "numOfLatticePoints" : Job.OUTPUT));
          case BARVINOK -> folder -> Outputs.barvinok(Job.text(folder, Job.OUTPUT));
          case NORMALIZ -> folder -> Outputs.normaliz(question, Job.text(folder, "set.out"));
        };
    // LattE calls programs that are installed beside it.
    String path = program.resolveSibling(".") + File.pathSeparator + System.getenv("PATH");
    return new Job(command, Map.of("PATH", path), input, reader);
  }

  private List<String> goal(Question question) {
    return switch (this) {
      case LATTE ->
          switch (question) {
            case COUNT -> List.of(Job.INPUT);
            case EHRHART -> List.of("--ehrhart-polynomial", Job.INPUT);
            case VOLUME -> List.of("--valuation=volume", Job.INPUT);
          };
      case BARVINOK -> List.of();
      case NORMALIZ ->
          switch (question) {
            case COUNT -> List.of("--ignore", "--NumberLatticePoints", "set");
            case EHRHART -> List.of("--ignore", "--EhrhartSeries", "set");
            case VOLUME -> List.of("--ignore", "--Volume", "set");
          };
    };
  }

  @Override
  public String toString() {
    return title;
  }
}
