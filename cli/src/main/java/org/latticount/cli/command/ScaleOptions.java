package org.latticount.cli.command;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.latticount.IntegerSet;
import org.latticount.Options;
import picocli.CommandLine.Option;

/** The options that put a dilate or the interior in place of the set that was read. */
final class ScaleOptions {
  @Option(
      names = "--dilate",
      paramLabel = "T",
      description = "Take the polyhedron stretched by the natural number T.")
  private @Nullable BigInteger factor;

  @Option(names = "--interior", description = "Take the polyhedron's relative interior.")
  private boolean interior;

  IntegerSet apply(IntegerSet set, Options limits) {
    IntegerSet dilated = factor == null ? set : set.dilate(factor);
    return interior ? dilated.interior(limits) : dilated;
  }
}
