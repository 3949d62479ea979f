package org.latticount.cli.command;

import java.io.IOException;
import org.latticount.IntegerSet;
import org.latticount.Sample;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints random points of a set. */
@Command(
    name = "sample",
    description = "Print independent, exactly uniform random integer points, one a line.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  latticount sample -n 5 --seed 1 -e 'x, y, z >= 0; x + 5y + 10z = 10^30'",
      "  latticount sample -n 1000 --json tables.latte"
    })
public final class SampleCommand implements Subcommand {
  @Mixin private InputOptions input;

  @Option(names = "-n", paramLabel = "N", description = "How many points to draw (default: 1).")
  private int size = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "An integer that picks the sample (default: 0).")
  private long seed;

  @Mixin private AtOption at;
  @Mixin private ScaleOptions scale;
  @Mixin private ComputeOptions compute;

  @Override
  public int run(Console console) throws IOException {
    IntegerSet set = scale.apply(at.apply(input.read(console)), input.limits());
    Sample sample = Sample.of(set, size, seed, compute.options(console));
    new PointWriter(console.out())
        .write(set.variables(), sample.points().iterator(), size, compute.json());
    return 0;
  }
}
