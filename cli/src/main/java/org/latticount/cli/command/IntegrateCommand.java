package org.latticount.cli.command;

import java.io.IOException;
import java.util.Map;
import org.latticount.Integral;
import org.latticount.Options;
import org.latticount.Weight;
import org.latticount.cli.Arguments;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Json;
import org.latticount.cli.Subcommand;
import org.latticount.number.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the exact integral of a polynomial over a polytope. */
@Command(
    name = "integrate",
    description = "Print the exact integral of a polynomial, in the measure of 'volume'.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  latticount integrate --weight 'x^2*y' -e 'x, y >= 0; x + y <= 1'",
      "  latticount integrate --weight '(x1 + 2x2)^40*(x3 - 1)^3' polytope.latte"
    })
public final class IntegrateCommand implements Subcommand {
  @Mixin private InputOptions input;

  @Option(
      names = "--weight",
      paramLabel = "POLY",
      required = true,
      description = "The polynomial. Powers and products of linear forms need not be expanded.")
  private String weight = "";

  @Mixin private ComputeOptions compute;

  @Override
  public int run(Console console) throws IOException {
    Options options = compute.options(console);
    Weight integrand = Weight.parse(Arguments.intact(weight));
    Rational integral = Integral.of(input.read(console), integrand, options);
    console.out().println(compute.json() ? Json.of(Map.of("integral", integral)) : integral);
    return 0;
  }
}
