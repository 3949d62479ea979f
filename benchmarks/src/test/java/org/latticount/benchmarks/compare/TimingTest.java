package org.latticount.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimingTest {
  private static final Answer SIX = new Answer.Value("6");

  private double spent;

  @Test
  void takesMediansAndGeometricMeans() {
    assertThat(Timing.median(List.of(9.0, 1.0, 2.0))).isEqualTo(2);
    assertThat(Timing.median(List.of(9.0, 1.0, 2.0, 3.0))).isEqualTo(2.5);
    assertThat(Timing.geometricMean(List.of(0.5, 4.0, 32.0))).isCloseTo(4, within(1e-12));
  }

  @Test
  void repeatsOnlyShortRuns() throws Exception {
    new Timing(5).measure(needing(1), 240);
    assertThat(spent).isEqualTo(5);
    new Timing(5).measure(needing(100), 240);
    assertThat(spent).isEqualTo(105);
  }

  @Test
  void refusesAnAnswerThatChanges() throws Exception {
    Outcome first = new Outcome(1, 0, new Answer.Value("7"), null);
    assertThat(new Timing(2).repeat(needing(1), first, 240).failure())
        .isEqualTo("answered 7, then 6");
  }

  @Test
  void spendsLittleOnAHopelessEntrantThatComesFirst() throws Exception {
    List<Outcome> outcomes = Timing.race(List.of(needing(1e6), needing(4), needing(5)), 240, false);
    assertThat(outcomes).extracting(Outcome::finished).containsExactly(false, true, false);
    assertThat(outcomes.get(2).seconds()).isEqualTo(4);
    assertThat(spent).isLessThan(20);
  }

  @Test
  void givesEveryoneTheWholeTimeOutIfNoneFinishes() throws Exception {
    assertThat(Timing.race(List.of(needing(300), needing(400)), 240, false))
        .extracting(Outcome::seconds)
        .containsExactly(240.0, 240.0);
  }

  @Test
  void favoursThePeersThatWereCloseToTheFastest() {
    assertThat(favourites(hint(5, true), hint(4, true), hint(20, false)))
        .containsExactly(Peer.BARVINOK, Peer.LATTE);
    assertThat(favourites(hint(15, true), hint(4, true), hint(0, false)))
        .containsExactly(Peer.BARVINOK);
    assertThat(favourites(hint(20, false), hint(240, false), hint(20, false)))
        .containsExactly(Peer.BARVINOK);
    assertThat(favourites(hint(0, false), hint(0, false), hint(0, false))).isEmpty();
  }

  private static Case.Hint hint(double seconds, boolean finished) {
    return new Case.Hint(seconds, finished, null);
  }

  private static List<Peer> favourites(Case.Hint latte, Case.Hint barvinok, Case.Hint normaliz) {
    return PeerRuns.favourites(
        List.of(Peer.values()),
        Map.of(Peer.LATTE, latte, Peer.BARVINOK, barvinok, Peer.NORMALIZ, normaliz));
  }

  private Timing.Entrant needing(double seconds) {
    return limit -> {
      spent += Math.min(seconds, limit);
      return new Outcome(Math.min(seconds, limit), 0, seconds <= limit ? SIX : null, null);
    };
  }
}
