package org.latticount.cli.command;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.latticount.IntegerSet;
import org.latticount.Points;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Subcommand;
import org.latticount.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the integer points of a set. */
@Command(
    name = "points",
    description = {
      "Print the integer points, one a line, as they are found.",
      "Their order is fixed, but in general not lexicographic."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  latticount points -e 'x, y >= 0; 3x + 5y = 30'",
      "  latticount points --limit 10 -e 'x >= 0; x mod 7 = 3'"
    })
public final class PointsCommand implements Subcommand {
  @Mixin private InputOptions input;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stop after N points. An infinite set needs this.")
  private @Nullable Long limit;

  @Mixin private AtOption at;
  @Mixin private ScaleOptions scale;
  @Mixin private ComputeOptions compute;

  @Override
  public int run(Console console) throws IOException {
    if (limit != null && limit < 0) {
      throw new InputException("expected a --limit of at least 0, found " + limit);
    }
    IntegerSet set = scale.apply(at.apply(input.read(console)), input.limits());
    Points points = Points.of(set, compute.options(console));
    if (limit == null && points.isInfinite()) {
      throw new InputException("the set has infinitely many points; say how many with --limit N");
    }
    new PointWriter(console.out())
        .write(
            set.variables(),
            points.iterator(),
            limit == null ? Long.MAX_VALUE : limit,
            compute.json());
    return 0;
  }
}
