package org.latticount.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.latticount.Count;
import org.latticount.Format;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.ParametricCount;

/**
 * {@code count FILE} and {@code count -e TEXT} with no option. They need no parser, and starting
 * picocli takes longer than most counts do.
 */
record PlainCount(@Nullable String file, @Nullable String text) implements Subcommand {
  /** Returns the command, if the arguments have one of those two shapes. */
  static @Nullable PlainCount of(String[] arguments) {
    int last = arguments.length - 1;
    if (last < 1 || !arguments[0].equals("count") || arguments[last].startsWith("-")) {
      return null;
    }
    if (last == 2 && arguments[1].equals("-e")) {
      return new PlainCount(null, arguments[2]);
    }
    return last == 1 ? new PlainCount(arguments[1], null) : null;
  }

  /** Runs the command as the parser would have. */
  @Override
  public int run(Console console) throws IOException {
    ComputeOptions compute = new ComputeOptions();
    return compute.supervise(shared -> count(shared, compute.options(shared)), console);
  }

  private int count(Console console, Options options) throws IOException {
    IntegerSet set = InputOptions.read(file, text, Format.AUTO, Options.defaults(), console);
    console
        .out()
        .println(
            set.parameters().isEmpty()
                ? Count.of(set, options).toString()
                : ParametricCount.of(set, options).write(ParametricCount.Language.ISL));
    return 0;
  }
}
