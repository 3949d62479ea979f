package org.latticount.cli.command;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.ParametricCount;
import org.latticount.ParametricCount.Language;
import org.latticount.Weight;
import org.latticount.cli.Arguments;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.error.InputException;
import org.latticount.number.Rational;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code count} for sets with parameters, and the printing of their formulas. */
final class ParametricOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--at",
      paramLabel = "VALUES",
      description = "Count at these values of the parameters: n=5,m=3, or in their order 5,3.")
  private @Nullable String at;

  @Option(
      names = "--language",
      paramLabel = "LANGUAGE",
      description = "Print the formula as isl (default), json, latex, c, python or java.")
  private @Nullable Language language;

  @Option(
      names = "--saved",
      description = "The input is a formula that --json has printed. Evaluate or translate it.")
  private boolean saved;

  @Option(
      names = "--partition",
      description = "The input is a matrix A, such as '1 0 1; 0 1 1'. Count x >= 0 with A x = b.")
  private boolean partition;

  /**
   * Reads the input. Returns the set if it has no parameters left and is to be counted or summed
   * over as usual. Otherwise prints the answer, and returns nothing.
   */
  Optional<IntegerSet> setOrAnswer(
      InputOptions input,
      ScaleOptions scale,
      @Nullable Weight weight,
      ComputeOptions compute,
      Console console)
      throws IOException {
    if (language != null && (at != null || (compute.json() && language != Language.JSON))) {
      throw new InputException(
          "--language prints a formula, and goes with neither --at nor --json");
    }
    if (saved) {
      refuse(
          "--saved",
          "--partition",
          "--format",
          "--weight",
          "--dilate",
          "--interior",
          "--verify",
          "--checkpoint",
          "--shard");
      try (InputStream in = open(console)) {
        print(ParametricCount.read(in, inputName()), compute, console);
      }
      return Optional.empty();
    }
    IntegerSet set =
        scale.apply(partition ? partitions(console) : input.read(console), input.limits());
    if (at != null) {
      List<BigInteger> values = ParametricCount.parseValues(Arguments.intact(at), set.parameters());
      return Optional.of(
          weight == null
              ? ParametricCount.substitute(set, values)
              : ParametricCount.fix(set, values));
    } else if (set.parameters().isEmpty() && language == null) {
      return Optional.of(set);
    }
    refuse("a formula", "--verify", "--checkpoint", "--shard");
    Options options = compute.options(console);
    print(
        weight == null
            ? ParametricCount.of(set, options)
            : ParametricCount.of(set, weight, options),
        compute,
        console);
    return Optional.empty();
  }

  private void print(ParametricCount formula, ComputeOptions compute, Console console)
      throws IOException {
    if (at == null) {
      Language standard = compute.json() ? Language.JSON : Language.ISL;
      console.out().println(formula.write(language == null ? standard : language));
      return;
    }
    String value =
        formula
            .valueAt(ParametricCount.parseValues(Arguments.intact(at), formula.parameters()))
            .map(Rational::toString)
            .orElse("infinite");
    // Digits, a sign, a slash and the word need no escapes.
    console.out().println(compute.json() ? "{\"count\":\"" + value + "\"}" : value);
  }

  private IntegerSet partitions(Console console) throws IOException {
    refuse("--partition", "--format");
    try (InputStream in = open(console)) {
      return ParametricCount.partitions(in, inputName());
    }
  }

  private void refuse(String cause, String... options) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " does not go with " + cause);
      }
    }
  }

  /** Opens the input, which here is no set. */
  private InputStream open(Console console) throws IOException {
    String text = command.findOption("-e").getValue();
    String file = file();
    if (text != null && file == null) {
      return new ByteArrayInputStream(Arguments.intact(text).getBytes(StandardCharsets.UTF_8));
    } else if (text != null || file == null) {
      throw new InputException("expected exactly one input: FILE, - for stdin, or -e TEXT");
    }
    return file.equals("-") ? console.in() : new FileInputStream(file);
  }

  private String inputName() {
    String file = file();
    return file == null ? "text" : file.equals("-") ? "stdin" : file;
  }

  private @Nullable String file() {
    return command.positionalParameters().get(0).getValue();
  }
}
