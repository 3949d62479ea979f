package org.latticount.cli.command;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.latticount.Ehrhart;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.QuasiPolynomial;
import org.latticount.RationalSeries;
import org.latticount.Weight;
import org.latticount.cli.Arguments;
import org.latticount.cli.ComputeOptions;
import org.latticount.cli.Console;
import org.latticount.cli.InputOptions;
import org.latticount.cli.Json;
import org.latticount.cli.Subcommand;
import org.latticount.error.InputException;
import org.latticount.number.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints the Ehrhart series and quasi-polynomial of a polytope. */
@Command(
    name = "ehrhart",
    description = "Count the points of every dilate: the Ehrhart series and quasi-polynomial.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  latticount ehrhart -e 'x, y >= 0; x + 2y <= 1'",
      "  latticount ehrhart --values 20 polytope.latte",
      "  latticount ehrhart --residue 7 -e 'x, y, z >= 0; 6x + 9y + 20z = 1'",
      "  latticount ehrhart --weight 'x^2' --latex -e '0 <= x <= 1'"
    })
public final class EhrhartCommand implements Subcommand {
  @Mixin private InputOptions input;

  @Option(
      names = "--values",
      paramLabel = "N",
      description = "Print only L(0), ..., L(N), one a line.")
  private @Nullable Integer last;

  @Option(
      names = "--residue",
      paramLabel = "R",
      description = "Print only the polynomial that holds where t is R modulo the period.")
  private @Nullable BigInteger residue;

  @Option(names = "--series", description = "Print only the series.")
  private boolean seriesOnly;

  @Option(
      names = "--waves",
      description = "Give the quasi-polynomial as a sum of waves, however long that is.")
  private boolean waves;

  @Option(names = "--interior", description = "Take the polytope's relative interior.")
  private boolean interior;

  @Option(
      names = "--weight",
      paramLabel = "POLY",
      description = "Sum this polynomial over the points of each dilate.")
  private @Nullable String weight;

  @Option(names = "--latex", description = "Print formulas as LaTeX.")
  private boolean latex;

  @Mixin private ComputeOptions compute;

  @Override
  public int run(Console console) throws IOException {
    if (Collections.frequency(List.of(last != null, residue != null, seriesOnly, waves), true)
        > 1) {
      throw new InputException("expected at most one of --values, --residue, --series and --waves");
    }
    if (latex && compute.json()) {
      throw new InputException("expected at most one of --latex and --json");
    }
    Options options = compute.options(console);
    Weight summand = weight == null ? null : Weight.parse(Arguments.intact(weight));
    IntegerSet read = input.read(console);
    IntegerSet set = interior ? read.interior(input.limits()) : read;
    List<?> lines;
    if (last != null) {
      List<Rational> values =
          summand == null
              ? Ehrhart.values(set, last, options)
              : Ehrhart.values(set, summand, last, options);
      lines = compute.json() ? List.of(Json.of(Map.of("values", values))) : values;
    } else if (residue != null) {
      QuasiPolynomial.Constituent constituent =
          summand == null
              ? Ehrhart.constituent(set, residue, options)
              : Ehrhart.constituent(set, summand, residue, options);
      lines =
          List.of(
              compute.json()
                  ? Json.of(EhrhartReport.fields(constituent))
                  : EhrhartReport.line(constituent, latex));
    } else {
      Ehrhart ehrhart =
          summand == null ? Ehrhart.of(set, options) : Ehrhart.of(set, summand, options);
      lines = seriesOnly ? series(ehrhart.series()) : report(ehrhart, options);
    }
    for (Object line : lines) {
      console.out().println(line);
    }
    return 0;
  }

  private List<String> series(RationalSeries series) throws IOException {
    return List.of(
        compute.json()
            ? Json.of(Map.of("series", EhrhartReport.fields(series)))
            : latex ? series.toLatex() : series.toString());
  }

  private List<String> report(Ehrhart ehrhart, Options options) throws IOException {
    EhrhartReport report = new EhrhartReport(ehrhart, waves, options);
    return compute.json() ? List.of(Json.of(report.fields())) : report.lines(latex);
  }
}
