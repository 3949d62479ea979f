package org.latticount.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.latticount.Options;
import org.latticount.error.InputException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A count, ehrhart, volume or integrate command, which is run for the sake of another. */
public final class Question {
  /** These say how one process works, not what it works on. */
  private static final Set<String> OF_ONE_PROCESS =
      Set.of(
          "--threads", "--timeout", "--json", "--stats", "--progress", "--checkpoint", "--shard");

  private final ParseResult parsed;
  private final ComputeOptions compute;

  Question(ParseResult parsed) {
    this.parsed = parsed;
    compute = Objects.requireNonNull(ComputeOptions.of(parsed.commandSpec()));
  }

  /** Parses a command's name and arguments. */
  public static Question parse(List<String> words) {
    if (words.isEmpty() || !ComputeOptions.isResumable(words.get(0))) {
      throw new InputException("expected count, ehrhart, volume or integrate as the command");
    }
    String[] arguments = words.toArray(new String[0]);
    Question question =
        new Question(Commands.parserFor(arguments).parseArgs(arguments).subcommand());
    if (question.parsed.hasMatchedOption("--shard")) {
      throw new InputException("--shard has no meaning here");
    }
    return question;
  }

  /** Returns the command's own options. */
  public ComputeOptions compute() {
    return compute;
  }

  /** Does some work under the command's time-out, and shows its progress. */
  public int supervise(Subcommand work, Console console) throws IOException {
    return compute.supervise(work, console);
  }

  /** Runs the command with other options, and returns its exit code. */
  public int ask(Options options, Console console) throws IOException {
    compute.impose(options);
    return ((Subcommand) parsed.commandSpec().userObject()).run(console);
  }

  /** Returns what asks the question and prints no answer. */
  public Consumer<Options> silently(Console console) {
    Console silent = new Console(console.in(), new PrintWriter(Writer.nullWriter()), console.err());
    return options -> {
      try {
        ask(options, silent);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    };
  }

  /** Returns words that ask the same from any folder. The input's file, if any, follows "--". */
  List<String> words() throws IOException {
    List<String> words = new ArrayList<>(List.of(parsed.commandSpec().name()));
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      if (OF_ONE_PROCESS.contains(option.longestName())) {
        continue;
      }
      if (option.arity().max() == 0) {
        words.add(option.longestName());
      } else {
        for (String value : option.originalStringValues()) {
          words.add(option.longestName() + "=" + Arguments.intact(value));
        }
      }
    }
    for (ArgSpec file : parsed.matchedPositionalsSet()) {
      String name = file.originalStringValues().get(0);
      words.add("--");
      words.add(name.equals("-") ? name : new File(name).getAbsolutePath());
    }
    return words;
  }
}
