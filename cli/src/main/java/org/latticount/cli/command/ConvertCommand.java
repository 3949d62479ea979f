package org.latticount.cli.command;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.latticount.Format;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.Sets;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code latticount convert}. */
@Command(
    name = "convert",
    description = "Write the set in another format.",
    footer = {
      "",
      "The result has the same integer points. A format that cannot hold the set is",
      "refused. In a matrix of integers, a strict f > 0 becomes f >= 1.",
      "",
      "Examples:",
      "  latticount convert --to latte -e 'x, y >= 0; x + y <= 2'",
      "  latticount convert --to cdd --vertices polytope.latte",
      "  latticount convert --to isl cone.in"
    })
public final class ConvertCommand implements Subcommand {
  @Mixin private InputOptions input;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "latte, latte-vrep, cdd, polylib, normaliz, isl or smtlib.")
  private String target = "";

  @Option(
      names = "--vertices",
      description = "Write vertices, rays and lines instead of constraints (not isl or smtlib).")
  private boolean vertices;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this time, with exit code 3.")
  private @Nullable Double timeout;

  @Override
  public int run(Console console) throws IOException {
    Format format = Format.named(target);
    IntegerSet set = input.read(console);
    Options options = InputOptions.limitedTo(timeout);
    console
        .out()
        .print(
            vertices ? Sets.writeVertices(set, format, options) : Sets.write(set, format, options));
    return 0;
  }
}
