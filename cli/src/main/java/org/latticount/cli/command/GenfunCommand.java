package org.latticount.cli.command;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.latticount.GeneratingFunction;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.SimplicialCone;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Subcommand;
import org.latticount.error.InputException;
import org.latticount.number.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Prints the generating function of a set, or works on a saved one. */
@Command(
    name = "genfun",
    sortOptions = false,
    description = "Print the sum of y^x over the integer points x as a short rational function.",
    footer = {
      "",
      "Examples:",
      "  latticount genfun -e 'x, y >= 0; 2x + 3y <= 100'",
      "  latticount genfun --rays '1,0; 5,12' --apex '1/2,0' --trace",
      "  latticount genfun polytope.latte --json > saved.json",
      "  latticount genfun --load saved.json --at 1",
      "  latticount genfun -e '0 <= a <= b' --substitute 'a=q, b=q' --series 8"
    })
public final class GenfunCommand implements Subcommand {
  @Spec private CommandSpec command;

  @Mixin private InputOptions input;

  @Option(
      names = "--rays",
      paramLabel = "VECTORS",
      description = "In place of a set: the simplicial cone of these rays, as in '1,0; 5,12'.")
  private @Nullable String rays;

  @Option(
      names = "--facets",
      paramLabel = "VECTORS",
      description = "In place of a set: the simplicial cone with these inner normals.")
  private @Nullable String facets;

  @Option(names = "--apex", paramLabel = "POINT", description = "That cone's apex (default: 0).")
  private @Nullable String apex;

  @Option(
      names = "--load",
      paramLabel = "FILE",
      description = "In place of a set: a function saved as JSON or text, or - for stdin.")
  private @Nullable String saved;

  @Mixin private FunctionOptions output;

  @Mixin private ComputeOptions compute;

  @Override
  public int run(Console console) throws IOException {
    ParseResult parsed = command.commandLine().getParseResult();
    int sources = parsed.hasMatchedPositional(0) || parsed.hasMatchedOption("-e") ? 1 : 0;
    sources += (int) Stream.of(rays, facets, saved).filter(Objects::nonNull).count();
    if (sources != 1) {
      throw new InputException(
          "expected exactly one input: FILE, - for stdin, -e TEXT, --rays, --facets or --load");
    }
    String vectors = rays != null ? rays : facets;
    if (apex != null && vectors == null) {
      throw new InputException("--apex goes with --rays or --facets");
    }
    Options options = compute.options(console);
    GeneratingFunction function;
    if (saved != null) {
      if (output.splits()) {
        throw new InputException(
            "a saved function is split already; leave out the options for cones");
      }
      function =
          saved.equals("-")
              ? GeneratingFunction.read(console.in(), options)
              : GeneratingFunction.read(FunctionOptions.path(saved), options);
    } else {
      IntegerSet set = vectors == null ? input.read(console) : cone(vectors);
      function = GeneratingFunction.of(set, output.decomposition(), options);
    }
    output.print(function, compute.json(), console);
    return 0;
  }

  private IntegerSet cone(String text) {
    List<Rational[]> vectors = SimplicialCone.parseVectors(text);
    if (vectors.isEmpty()) {
      throw new InputException("expected vectors, as in '1,0; 5,12'");
    }
    Rational[] point = new Rational[vectors.get(0).length];
    Arrays.fill(point, Rational.ZERO);
    if (apex != null) {
      List<Rational[]> given = SimplicialCone.parseVectors(apex);
      if (given.size() != 1 || given.get(0).length != point.length) {
        throw new InputException("expected an apex of " + point.length + " coordinates");
      }
      point = given.get(0);
    }
    return rays != null
        ? SimplicialCone.ofRays(point, vectors)
        : SimplicialCone.ofFacets(point, vectors);
  }
}
