package org.latticount.cli.command;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.latticount.IntegerSet;
import org.latticount.ParametricCount;
import org.latticount.cli.Arguments;
import org.latticount.error.InputException;
import picocli.CommandLine.Option;

/** The values of the parameters, for commands that need a set without any. */
final class AtOption {
  @Option(
      names = "--at",
      paramLabel = "VALUES",
      description = "Give the parameters these values: n=5,m=3, or in their order 5,3.")
  private @Nullable String at;

  IntegerSet apply(IntegerSet set) throws IOException {
    if (at == null && !set.parameters().isEmpty()) {
      throw new InputException(
          "expected a set without parameters, or --at with values for "
              + String.join(", ", set.parameters()));
    }
    return at == null
        ? set
        : ParametricCount.substitute(
            set, ParametricCount.parseValues(Arguments.intact(at), set.parameters()));
  }
}
