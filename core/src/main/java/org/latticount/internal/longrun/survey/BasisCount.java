package org.latticount.internal.longrun.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.run.Run;

/**
 * Estimates the number of feasible bases from how often independent random walks meet: two uniform
 * bases are equal with a chance of 1/N. Sampling the tree of the reverse search instead would fail,
 * since nearly all of that tree hangs from a few paths that look like the others.
 *
 * <p>If the walks hardly meet, it finds the share of the bases that lie on some face, and goes on
 * within that face.
 */
final class BasisCount {
  private static final int WALKS = 8;
  private static final int MAX_STEPS = 1 << 18;
  private static final int STEPS_PER_SNAPSHOT = 64;
  private static final int LEAST_SNAPSHOTS = 8;
  private static final int ENOUGH_MEETINGS = 200;

  /** A face holds about this share of the bases. */
  private static final double FACE_SHARE = 1.0 / 12;

  private final Cones cones;
  private final SplittableRandom random;
  private final Run run;
  private final BitSet face = new BitSet();

  /** A basis that one of the walks came by. */
  private record Snapshot(int walk, int[] basis) {
    boolean has(int label) {
      return Arrays.binarySearch(basis, label) >= 0;
    }
  }

  private BasisCount(Cones cones, SplittableRandom random, Run run) {
    this.cones = cones;
    this.random = random;
    this.run = run;
  }

  /** Walks for about that time, and as long again for each face that it needs. */
  static Guess estimate(Cones cones, long nanos, SplittableRandom random, Run run) {
    return new BasisCount(cones, random, run).within(List.of(cones.root().basis()), nanos);
  }

  private Guess within(List<int[]> starts, long nanos) {
    List<Wanderer> walks = new ArrayList<>();
    for (int w = 0; w < WALKS; w++) {
      Tableau tableau = cones.root();
      tableau.moveTo(starts.get(random.nextInt(starts.size())));
      walks.add(Wanderer.warm(tableau, face, random));
      run.checkAlive();
    }
    List<Snapshot> snapshots = new ArrayList<>();
    long[] visits = wander(walks, nanos, snapshots);
    double[] meetings = meetings(visits);
    double steps = (double) visits.length / WALKS;
    if (Arrays.stream(meetings).sum() < 2 * ENOUGH_MEETINGS) {
      List<Snapshot> onFace = chooseFace(snapshots);
      if (onFace.size() < snapshots.size()) {
        double[] shares = new double[WALKS];
        onFace.forEach(snapshot -> shares[snapshot.walk] += (double) WALKS / snapshots.size());
        Guess inside = within(onFace.stream().map(Snapshot::basis).toList(), nanos);
        return inside.times(Mean.of(shares).inverse());
      }
    }
    // Each meeting counts for two walks, so the walks' figures vary half as much as independent
    // ones.
    Guess perWalk = Mean.of(meetings);
    double widening = Math.sqrt(Math.sqrt(perWalk.high() / perWalk.low()));
    return perWalk.widened(widening).inverse().times(steps * steps * (WALKS - 1));
  }

  /** Returns the hashes of all visits, with the walk's number in the lowest bits. */
  private long[] wander(List<Wanderer> walks, long nanos, List<Snapshot> snapshots) {
    LongStream.Builder visits = LongStream.builder();
    long start = System.nanoTime();
    for (int round = 0;
        round < LEAST_SNAPSHOTS
            || (round < MAX_STEPS / STEPS_PER_SNAPSHOT && System.nanoTime() - start < nanos);
        round++) {
      run.checkAlive();
      for (int w = 0; w < WALKS; w++) {
        for (int step = 0; step < STEPS_PER_SNAPSHOT; step++) {
          walks.get(w).step();
          visits.add((walks.get(w).name() & -WALKS) | w);
        }
        snapshots.add(new Snapshot(w, walks.get(w).tableau().basis()));
      }
    }
    return visits.build().toArray();
  }

  /** Returns for each walk how many pairs its visits make with equal visits of the others. */
  private static double[] meetings(long[] visits) {
    Arrays.sort(visits);
    // Half a meeting more keeps the estimate finite.
    double[] meetings = new double[WALKS];
    Arrays.fill(meetings, 1.0 / WALKS);
    for (int from = 0, to = 0; from < visits.length; from = to) {
      int[] counts = new int[WALKS];
      for (; to < visits.length && ((visits[to] ^ visits[from]) & -WALKS) == 0; to++) {
        counts[(int) (visits[to] & (WALKS - 1))]++;
      }
      for (int w = 0; w < WALKS; w++) {
        meetings[w] += (double) counts[w] * (to - from - counts[w]);
      }
    }
    return meetings;
  }

  /** Makes more inequalities tight, and returns the snapshots that lie on the smaller face. */
  private List<Snapshot> chooseFace(List<Snapshot> snapshots) {
    List<Snapshot> onFace = snapshots;
    int first = random.nextInt(cones.inequalities());
    for (int k = 0; k < cones.inequalities(); k++) {
      int label = (first + k) % cones.inequalities();
      List<Snapshot> fewer = onFace.stream().filter(snapshot -> snapshot.has(label)).toList();
      if (fewer.size() >= FACE_SHARE * snapshots.size() && fewer.size() < 0.8 * onFace.size()) {
        face.set(label);
        onFace = fewer;
      }
    }
    return onFace;
  }
}
