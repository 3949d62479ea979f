package org.latticount.cli.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import org.latticount.Count;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints how many integer points a set has. */
@Command(
    name = "count",
    description = {
      "Print the number of integer points, or 'infinite'.",
      "For a set with parameters, print a formula in them."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  latticount count -e 'x, y, z >= 0; x + 5y + 10z = 1000'",
      "  latticount count --dilate 1000 --interior -e 'x, y >= 0; x + y <= 1'",
      "  latticount count -e '[n] -> { [i, j] : 0 <= j <= i < n }'",
      "  latticount count --at n=100 -e '[n] -> { [i, j] : 0 <= j <= i < n }'",
      "  latticount count --stats --timeout 60 polytope.latte"
    })
public final class CountCommand implements Subcommand {
  @Mixin private InputOptions input;
  @Mixin private ScaleOptions scale;

  @Option(
      names = "--verify",
      description = "Count again by an independent route, and fail if the two differ.")
  private boolean verify;

  @Mixin private ParametricOptions parametric;
  @Mixin private ComputeOptions compute;

  @Override
  public int run(Console console) throws IOException {
    Optional<IntegerSet> set = parametric.setOrAnswer(input, scale, null, compute, console);
    if (set.isPresent()) {
      Options options = compute.options(console);
      Count count = verify ? Count.verified(set.get(), options) : Count.of(set.get(), options);
      print(console, "count", count.toString());
    }
    return 0;
  }

  private void print(Console console, String key, String value) throws IOException {
    console.out().println(compute.json() ? Json.object(key, value) : value);
  }

  /** Apart, so that plain output does not load Jackson. */
  private static final class Json {
    static String object(String key, String value) throws IOException {
      StringWriter text = new StringWriter();
      try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
        json.writeStartObject();
        json.writeStringField(key, value);
        json.writeEndObject();
      }
      return text.toString();
    }
  }
}
