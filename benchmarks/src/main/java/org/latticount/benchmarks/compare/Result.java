package org.latticount.benchmarks.compare;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * All that was measured on one case.
 *
 * @param ours latticount's runs by their column names; the first is {@link #PLAIN}
 */
record Result(String label, Map<String, Outcome> ours, Map<Peer, PeerRuns.Best> peers) {
  static final String PLAIN = "latticount";
  static final String WARM = "warm";

  Outcome plain() {
    return Objects.requireNonNull(ours.get(PLAIN));
  }

  /** Returns every run by its name. */
  Map<String, Outcome> runs() {
    Map<String, Outcome> runs = new LinkedHashMap<>(ours);
    peers.forEach((peer, best) -> runs.put(peer.toString(), best.outcome()));
    return runs;
  }

  /** Returns the fastest peer's run. It is a stopped one only if none finished. */
  Optional<Outcome> fastestPeer() {
    return peers.values().stream()
        .map(PeerRuns.Best::outcome)
        .filter(outcome -> !outcome.failed())
        .min(Outcome.BEST_FIRST);
  }

  /** Returns the fastest peer's time over that of one of our runs. */
  Optional<Double> ratio(String name) {
    return run(name).flatMap(our -> fastestPeer().map(peer -> peer.seconds() / our.seconds()));
  }

  /** Returns one of our runs, unless it failed or was not made. */
  Optional<Outcome> run(String name) {
    return Optional.ofNullable(ours.get(name)).filter(outcome -> !outcome.failed());
  }

  boolean hasMismatch() {
    Collection<Outcome> all = runs().values();
    return all.stream().anyMatch(one -> all.stream().anyMatch(one::contradicts));
  }

  /** Returns what is known of the answer's correctness. */
  String verdict() {
    if (hasMismatch()) {
      return "MISMATCH";
    }
    if (plain().failed()) {
      return "FAILED";
    }
    return plain().finished() && fastestPeer().filter(Outcome::finished).isPresent()
        ? "agree"
        : "unchecked";
  }
}
