package org.latticount.benchmarks.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The sentences under the table. A stopped run counts as the time at which it was stopped. */
final class Summary {
  private final List<Result> results;
  private final List<String> sentences = new ArrayList<>();

  Summary(List<Result> results) {
    this.results = results;
  }

  List<String> sentences() {
    return List.copyOf(sentences);
  }

  /** Compares with the fastest peer. */
  void addPeers() {
    addRatios("Fastest peer over latticount", result -> result.ratio(Result.PLAIN));
    addRatios("Fastest peer over latticount in a warmed JVM", result -> result.ratio(Result.WARM));
  }

  /** Compares two of our runs. */
  void addSpeedUp(String slow, String fast) {
    addRatios(
        "Time with " + slow + " over time with " + fast,
        result ->
            result
                .run(slow)
                .flatMap(one -> result.run(fast).map(other -> one.seconds() / other.seconds())));
  }

  /** Compares the automatic choice with the best of the forced methods. */
  void addMethods(List<String> methods) {
    addRatios(
        "Best forced method over the automatic choice",
        result ->
            methods.stream()
                .flatMap(method -> result.run(method).stream())
                .min(Outcome.BEST_FIRST)
                .flatMap(
                    best -> result.run(Result.PLAIN).map(auto -> best.seconds() / auto.seconds())));
  }

  /** Gives the start-up time, and the inputs whose slowness it does not explain. */
  void addStartUp(OurRuns.StartUp startUp) {
    sentences.add(
        "Start-up: a triangle takes %s s, %s times the %s s of a JVM that prints one line."
            .formatted(
                Report.figure(startUp.triangle()),
                Report.figure(startUp.triangle() / startUp.bareJvm()),
                Report.figure(startUp.bareJvm())));
    if (results.stream().anyMatch(result -> result.fastestPeer().isPresent())) {
      List<String> slow = new ArrayList<>();
      for (Result result : results) {
        double net = result.plain().seconds() - startUp.triangle();
        if (result.fastestPeer().filter(peer -> net > 1.5 * peer.seconds()).isPresent()) {
          slow.add(result.label());
        }
      }
      sentences.add(
          "Slower than the start-up time plus 1.5 times the fastest peer: "
              + (slow.isEmpty() ? "no input" : String.join(", ", slow))
              + ".");
    }
  }

  private void addRatios(String title, Function<Result, Optional<Double>> ratio) {
    List<Map.Entry<String, Double>> ratios = new ArrayList<>();
    for (Result result : results) {
      ratio.apply(result).ifPresent(value -> ratios.add(Map.entry(result.label(), value)));
    }
    if (!ratios.isEmpty()) {
      Map.Entry<String, Double> least = Collections.min(ratios, Map.Entry.comparingByValue());
      sentences.add(
          "%s: %s in geometric mean over %d of %d inputs; least %s, on %s; below 1 on %d."
              .formatted(
                  title,
                  Report.figure(
                      Timing.geometricMean(ratios.stream().map(Map.Entry::getValue).toList())),
                  ratios.size(),
                  results.size(),
                  Report.figure(least.getValue()),
                  least.getKey(),
                  ratios.stream().filter(entry -> entry.getValue() < 1).count()));
    }
  }
}
