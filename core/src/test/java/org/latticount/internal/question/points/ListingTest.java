package org.latticount.internal.question.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.run.Run;
import org.latticount.testing.RandomPolytopes;
import org.latticount.testing.Seeds;

class ListingTest {
  @Test
  void anUnboundedSetYieldsEachNearPointOnce() {
    Seeds.forEach(
        60,
        random -> {
          Constraints set = Constraints.of(2, List.of());
          for (int cuts = random.nextInt(3); cuts > 0; cuts--) {
            BigInteger[] cut = RandomPolytopes.form(random, 2, 2);
            set = random.nextInt(5) == 0 ? set.withEquation(cut) : set.withInequality(cut);
          }
          Listing listing = new Listing(List.of(set).iterator(), Run.start());
          List<List<BigInteger>> listed = new ArrayList<>();
          while (listed.size() < 1500 && listing.hasNext()) {
            BigInteger[] point = listing.next();
            assertThat(set.contains(point)).isTrue();
            listed.add(List.of(point));
          }
          Set<List<BigInteger>> distinct = new HashSet<>(listed);
          assertThat(distinct).hasSameSizeAs(listed);
          assertThat(RandomPolytopes.points(set, 3))
              .allMatch(point -> distinct.contains(List.of(point)));
          assertThat(Listing.isInfinite(set, Run.start())).isEqualTo(listing.hasNext());
        });
  }
}
