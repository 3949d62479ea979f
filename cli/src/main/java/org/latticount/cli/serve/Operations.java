package org.latticount.cli.serve;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.latticount.Count;
import org.latticount.Decomposition;
import org.latticount.Ehrhart;
import org.latticount.GeneratingFunction;
import org.latticount.IntegerSet;
import org.latticount.Integral;
import org.latticount.Omega;
import org.latticount.Options;
import org.latticount.ParametricCount;
import org.latticount.Points;
import org.latticount.Sample;
import org.latticount.Volume;
import org.latticount.Weight;
import org.latticount.WeightedSum;
import org.latticount.cli.Json;
import org.latticount.cli.Main;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import org.latticount.number.Rational;

/** The questions that a request may ask, each put to the library. */
final class Operations {
  private static final int MAX_POINTS = 10_000_000;
  private static final List<String> COMMON =
      List.of("version", "id", "op", "threads", "timeout", "method");
  private static final List<String> OF_A_SET = List.of("set", "at", "dilate", "interior");

  private final Request request;
  private final Options options;

  private Operations(Request request, Options options) {
    this.request = request;
    this.options = options;
  }

  static Map<String, Object> answer(Request request, BooleanSupplier cancelled) throws IOException {
    if (!request.integer("version").equals(BigInteger.valueOf(Server.VERSION))) {
      throw new InputException("this server speaks version " + Server.VERSION + " of the protocol");
    }
    return new Operations(request, request.options(cancelled)).answer();
  }

  private Map<String, Object> answer() throws IOException {
    String operation = request.text("op");
    return switch (operation) {
      case "info" -> info();
      case "count" -> count(set("weight", "verify"));
      case "points" -> points(set("limit"));
      case "sample" -> sample(set("size", "seed"));
      case "genfun" -> Results.of(GeneratingFunction.of(set(), options));
      case "omega" -> omega();
      case "function" -> function();
      case "ehrhart" -> ehrhart(set("weight", "values", "residue", "h_star"));
      case "volume" -> Results.of(Volume.of(set(), options));
      case "integrate" -> Results.object("value", Integral.of(set("weight"), weight(), options));
      case "parametric" -> parametric(set("weight"));
      case "formula" -> formula();
      default -> throw new InputException("there is no operation '" + operation + "'");
    };
  }

  private void allow(List<String> shared, String... own) {
    request.allowOnly(Stream.of(COMMON, shared, List.of(own)).flatMap(List::stream).toList());
  }

  /** Returns the set of a request that may have these further fields. */
  private IntegerSet set(String... further) throws IOException {
    allow(OF_A_SET, further);
    IntegerSet set = new Request(request.get("set"), "'set'").asSet(options);
    if (request.has("at")) {
      List<BigInteger> values = ParametricCount.parseValues(request.text("at"), set.parameters());
      boolean weightNamesThem =
          request.has("weight") && !Collections.disjoint(weight().variables(), set.parameters());
      if (weightNamesThem && (request.has("dilate") || !request.text("op").equals("count"))) {
        throw new InputException("with 'at', only the weight of a plain count may name parameters");
      }
      set =
          weightNamesThem
              ? ParametricCount.fix(set, values)
              : ParametricCount.substitute(set, values);
    }
    set = request.has("dilate") ? set.dilate(request.integer("dilate")) : set;
    return request.flag("interior") ? set.interior(options) : set;
  }

  private Weight weight() {
    return Weight.parse(request.text("weight"));
  }

  private Map<String, Object> info() {
    allow(List.of());
    Runtime runtime = Runtime.getRuntime();
    return Results.object(
        "latticount", Main.version(), "heap", runtime.totalMemory() - runtime.freeMemory());
  }

  private Map<String, Object> count(IntegerSet set) {
    if (!request.has("weight")) {
      return Results.object(
          "count", request.flag("verify") ? Count.verified(set, options) : Count.of(set, options));
    } else if (request.flag("verify")) {
      throw new InputException("'verify' does not go with 'weight'");
    }
    return Results.object("count", WeightedSum.of(set, weight(), options));
  }

  private Map<String, Object> points(IntegerSet set) {
    Points points = Points.of(set, options);
    if (!request.has("limit")) {
      Count count = Count.of(set, options);
      if (count.isInfinite()) {
        throw new InputException("the set has infinitely many points; give a limit");
      } else if (count.value().compareTo(BigInteger.valueOf(MAX_POINTS)) > 0) {
        throw new LimitException(
            "the set has " + count + " points, and a reply holds " + MAX_POINTS + "; give a limit");
      }
    }
    long limit = request.has("limit") ? request.between("limit", 0, MAX_POINTS) : MAX_POINTS;
    Iterable<List<BigInteger>> first = () -> points.stream().limit(limit).iterator();
    return Results.object("variables", set.variables(), "points", first);
  }

  private Map<String, Object> sample(IntegerSet set) {
    int size = (int) request.between("size", 0, Integer.MAX_VALUE);
    long seed = request.between("seed", Long.MIN_VALUE, Long.MAX_VALUE);
    return Results.object(
        "variables", set.variables(), "points", Sample.of(set, size, seed, options).points());
  }

  private Map<String, Object> omega() throws IOException {
    allow(List.of(), "expression", "ge", "zero");
    Omega omega =
        Omega.parse(request.text("expression"))
            .atLeast(request.texts("ge"))
            .zero(request.texts("zero"));
    return Results.of(omega.apply(Decomposition.defaults(), options));
  }

  /** Works on a function that an earlier reply gave. */
  private Map<String, Object> function() throws IOException {
    allow(List.of(), "function", "substitute", "series", "simplify", "at");
    byte[] saved = request.get("function").toString().getBytes(StandardCharsets.UTF_8);
    GeneratingFunction function = GeneratingFunction.read(new ByteArrayInputStream(saved), options);
    function =
        request.has("substitute") ? function.substitute(request.text("substitute")) : function;
    function =
        request.has("series")
            ? function.series(request.between("series", Long.MIN_VALUE, Long.MAX_VALUE))
            : function;
    function = request.flag("simplify") ? function.simplify() : function;
    return request.has("at")
        ? Results.object("value", function.evaluate(request.text("at")))
        : Results.of(function);
  }

  private Map<String, Object> ehrhart(IntegerSet set) {
    Weight weight = request.has("weight") ? weight() : null;
    if (request.has("values")) {
      int last = (int) request.between("values", 0, Integer.MAX_VALUE);
      return Results.object(
          "values",
          weight == null
              ? Ehrhart.values(set, last, options)
              : Ehrhart.values(set, weight, last, options));
    } else if (request.has("residue")) {
      BigInteger t = request.integer("residue");
      return Results.of(
          weight == null
              ? Ehrhart.constituent(set, t, options)
              : Ehrhart.constituent(set, weight, t, options));
    }
    Ehrhart ehrhart = weight == null ? Ehrhart.of(set, options) : Ehrhart.of(set, weight, options);
    return request.flag("h_star") ? Results.object("h_star", ehrhart.hStar()) : Results.of(ehrhart);
  }

  private Map<String, Object> parametric(IntegerSet set) {
    ParametricCount formula =
        request.has("weight")
            ? ParametricCount.of(set, weight(), options)
            : ParametricCount.of(set, options);
    return Results.object(
        "formula",
        new Json.Raw(formula.write(ParametricCount.Language.JSON)),
        "latex",
        formula.write(ParametricCount.Language.LATEX));
  }

  /** Works on a formula that an earlier reply gave. */
  private Map<String, Object> formula() {
    allow(List.of(), "formula", request.has("at") ? "at" : "language");
    ParametricCount formula = ParametricCount.read(request.get("formula").toString());
    if (!request.has("at")) {
      return Results.object(
          "text", formula.write(request.choice("language", ParametricCount.Language.values())));
    }
    List<BigInteger> values = ParametricCount.parseValues(request.text("at"), formula.parameters());
    return Results.object(
        "count", formula.valueAt(values).map(Rational::toString).orElse("infinite"));
  }
}
