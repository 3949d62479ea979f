package org.latticount.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.latticount.Omega;
import org.latticount.cli.Arguments;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.Subcommand;
import org.latticount.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Applies MacMahon's operators to an expression. */
@Command(
    name = "omega",
    sortOptions = false,
    description =
        "Apply MacMahon's Omega operators to a Laurent polynomial over a product of binomials.",
    footer = {
      "",
      "Each 1/(1 - m) stands for the series in m. Write * between names.",
      "",
      "Examples:",
      "  latticount omega -e '1/((1 - x*L)*(1 - y/L))' --ge L --simplify",
      "  latticount omega -e '(N + 1/N)/((1 - x*N)^2*(1 - y/N^3))' --zero N --series 6"
    })
public final class OmegaCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file that holds the expression, or - for stdin.")
  private @Nullable String file;

  @Option(
      names = {"-e", "--expression"},
      paramLabel = "TEXT",
      description = "The expression itself.")
  private @Nullable String text;

  @Option(
      names = "--ge",
      split = ",",
      paramLabel = "NAME",
      description = "Keep the powers >= 0 of these variables, then set them to 1.")
  private List<String> atLeast = new ArrayList<>();

  @Option(
      names = "--zero",
      split = ",",
      paramLabel = "NAME",
      description = "Take the constant term in these variables.")
  private List<String> zero = new ArrayList<>();

  @Mixin private FunctionOptions output;

  @Mixin private ComputeOptions compute;

  @Override
  public int run(Console console) throws IOException {
    if (atLeast.isEmpty() && zero.isEmpty()) {
      throw new InputException("expected the operator's variables, after --ge or --zero");
    }
    Omega omega = expression(console).atLeast(names(atLeast)).zero(names(zero));
    output.print(
        omega.apply(output.decomposition(), compute.options(console)), compute.json(), console);
    return 0;
  }

  private Omega expression(Console console) throws IOException {
    if (text != null && file == null) {
      return Omega.parse(Arguments.intact(text));
    }
    if (text != null || file == null) {
      throw new InputException("expected exactly one input: FILE, - for stdin, or -e TEXT");
    }
    return file.equals("-") ? Omega.read(console.in()) : Omega.read(FunctionOptions.path(file));
  }

  private static String[] names(List<String> given) throws IOException {
    return Arguments.intact(String.join(",", given))
        .replace(',', '\n')
        .replace(' ', '\n')
        .lines()
        .filter(name -> !name.isEmpty())
        .toArray(String[]::new);
  }
}
