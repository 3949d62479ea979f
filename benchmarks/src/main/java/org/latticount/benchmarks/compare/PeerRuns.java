package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;

/**
 * Measures the peers on a case, each with its best options.
 *
 * @param fastestOnly whether a peer that cannot be the fastest is left out or stopped
 */
record PeerRuns(
    List<Peer> peers, Programs programs, Timing timing, double timeout, boolean fastestOnly) {
  /** A peer whose earlier time is within this factor of the best may be the fastest today. */
  private static final double CLOSE = 1.5;

  /** A peer's best run. */
  record Best(Outcome outcome, List<String> options) {}

  private record Attempt(Peer peer, List<String> options, Job job) implements Timing.Entrant {
    @Override
    public Outcome run(double limitSeconds) throws IOException, InterruptedException {
      return job.run(limitSeconds);
    }
  }

  /** Returns the results of the peers that are installed and can be given the case. */
  Map<Peer, Best> measure(Case task) throws IOException, InterruptedException {
    List<Peer> installed = new ArrayList<>();
    for (Peer peer : peers) {
      if (programs.find(peer.programs(task.question())).isPresent()) {
        installed.add(peer);
      }
    }
    Map<Peer, Best> results = new TreeMap<>();
    if (fastestOnly) {
      List<Peer> favourites = favourites(installed, task.hints());
      race(task, favourites.isEmpty() ? installed : favourites, !favourites.isEmpty(), results);
    } else {
      for (Peer peer : installed) {
        race(task, List.of(peer), false, results);
      }
    }
    return results;
  }

  /**
   * Returns the peers that were the fastest or close to it, the fastest first; or, if none has
   * finished, those that were given the most time.
   */
  static List<Peer> favourites(List<Peer> peers, Map<Peer, Case.Hint> hints) {
    Map<Peer, Double> finished = new TreeMap<>();
    Map<Peer, Double> stopped = new TreeMap<>();
    hints.forEach(
        (peer, hint) -> {
          if (peers.contains(peer) && hint.seconds() > 0) {
            (hint.finished() ? finished : stopped).put(peer, hint.seconds());
          }
        });
    if (finished.isEmpty()) {
      stopped.values().retainAll(stopped.values().stream().max(Double::compare).stream().toList());
      return List.copyOf(stopped.keySet());
    }
    double best = Collections.min(finished.values());
    return finished.entrySet().stream()
        .filter(entry -> entry.getValue() <= CLOSE * best)
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private void race(Case task, List<Peer> runners, boolean fastestFirst, Map<Peer, Best> results)
      throws IOException, InterruptedException {
    List<Attempt> attempts = new ArrayList<>();
    for (Peer peer : runners) {
      try {
        attempts.addAll(attempts(peer, task));
      } catch (InputException | LimitException e) {
        results.put(
            peer, new Best(Outcome.failure("no input for it: " + e.getMessage()), List.of()));
      }
    }
    List<Outcome> outcomes = Timing.race(attempts, timeout, fastestFirst);
    List<Integer> bestFirst =
        IntStream.range(0, attempts.size())
            .boxed()
            .sorted(Comparator.comparing(outcomes::get, Outcome.BEST_FIRST))
            .toList();
    for (int i : bestFirst) {
      Attempt attempt = attempts.get(i);
      if (!results.containsKey(attempt.peer())) {
        Outcome median = timing.repeat(attempt, outcomes.get(i), timeout);
        results.put(attempt.peer(), new Best(median, attempt.options()));
      }
    }
  }

  private List<Attempt> attempts(Peer peer, Case task) throws IOException {
    Path program = programs.find(peer.programs(task.question())).orElseThrow();
    byte[] input = peer.input(task);
    Case.Hint hint = task.hints().get(peer);
    List<String> known = hint == null ? null : hint.options();
    return (known == null ? peer.tunings(task.question()) : List.of(known))
        .stream()
            .map(
                options ->
                    new Attempt(peer, options, peer.job(program, task.question(), options, input)))
            .toList();
  }
}
