package org.latticount.cli.command;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.ParametricCount;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Subcommand;
import org.latticount.cli.plot.ChamberPlot;
import org.latticount.cli.plot.EhrhartPlot;
import org.latticount.cli.plot.PolygonPlot;
import org.latticount.cli.plot.SolidPlot;
import org.latticount.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Draws a set, its chambers or its Ehrhart function. */
@Command(
    name = "plot",
    sortOptions = false,
    description = {
      "Print a picture in SVG.",
      "It shows a polygon or 3-polytope with its integer points, the chambers of a set with two"
          + " parameters, or an Ehrhart function."
    },
    footer = {
      "",
      "Examples:",
      "  latticount plot -e 'x, y >= 0; 3x + 5y <= 40' > polygon.svg",
      "  latticount plot -e 'x, y, z >= 0; x + y + z <= 4' --view 50,20 > solid.svg",
      "  latticount plot -e '[n, m] -> { [i] : 0 <= i <= n, m }' > chambers.svg",
      "  latticount plot -e 'x, y >= 0; 2x + 3y <= 1' --ehrhart 20 > ehrhart.svg"
    })
public final class PlotCommand implements Subcommand {
  @Spec private CommandSpec command;
  @Mixin private InputOptions input;
  @Mixin private ScaleOptions scale;

  @Option(
      names = "--ehrhart",
      paramLabel = "N",
      description = "Draw the counts of the dilates 0 to N.")
  private @Nullable Integer last;

  @Option(
      names = "--view",
      paramLabel = "TURN,TILT",
      split = ",",
      hideParamSyntax = true,
      description = "For three variables: where the eye is, in degrees (default: 32,20).")
  private double[] view = {32, 20};

  @Option(
      names = "--window",
      paramLabel = "LOW,HIGH",
      split = ",",
      hideParamSyntax = true,
      description = "For chambers: the range of both parameters (default: around all corners).")
  private @Nullable List<BigInteger> window;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on a step after this time, with exit code 3.")
  private @Nullable Double timeout;

  @Override
  public int run(Console console) throws IOException {
    Options options = InputOptions.limitedTo(timeout);
    IntegerSet set = scale.apply(input.read(console), options);
    console.out().print(draw(set, options));
    return 0;
  }

  private String draw(IntegerSet set, Options options) {
    int parameters = set.parameters().size();
    int variables = set.variables().size();
    boolean solid = last == null && parameters == 0 && variables == 3;
    if (!solid && command.commandLine().getParseResult().hasMatchedOption("--view")) {
      throw new InputException("--view goes with a picture of a set of three variables");
    } else if (window != null && parameters != 2) {
      throw new InputException("--window goes with a set that has two parameters");
    } else if (last != null) {
      return EhrhartPlot.of(set, last, options);
    } else if (parameters == 2) {
      return ChamberPlot.of(ParametricCount.of(set, options), window);
    } else if (parameters > 0) {
      throw new InputException("chambers are drawn for two parameters, not for " + parameters);
    } else if (variables == 2) {
      return PolygonPlot.of(set, options);
    } else if (!solid) {
      throw new InputException(
          "a set is drawn in two or three variables, not in "
              + variables
              + "; --ehrhart N takes any number");
    } else if (view.length != 2 || !Double.isFinite(view[0]) || !Double.isFinite(view[1])) {
      throw new InputException("expected two angles after --view, as in 32,20");
    }
    return SolidPlot.of(set, view[0], view[1], options);
  }
}
