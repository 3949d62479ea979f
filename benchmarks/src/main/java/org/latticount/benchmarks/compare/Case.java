package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.latticount.IntegerSet;
import org.latticount.Sets;

/**
 * One question about one set.
 *
 * @param label the name in the table
 * @param input the absolute name of a file, or {@code -e} and a text
 * @param hints what a list of inputs says about the peers
 */
record Case(
    String label,
    Question question,
    List<String> input,
    BigInteger dilation,
    Map<Peer, Hint> hints) {
  /**
   * An earlier measurement of a peer, which guides what is run and is never reported.
   *
   * @param seconds its time, or the time after which it was stopped; 0 if it was not run
   * @param options its best options, if they are known
   */
  record Hint(double seconds, boolean finished, @Nullable List<String> options) {}

  /** Returns the arguments that name the set to latticount. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>(input);
    if (isDilated()) {
      arguments.addAll(List.of("--dilate", dilation.toString()));
    }
    return arguments;
  }

  /** Returns the file that holds the very set, if there is one. */
  Optional<Path> file() {
    return input.size() == 1 && !isDilated()
        ? Optional.of(Path.of(input.get(0)))
        : Optional.empty();
  }

  /** Reads the set anew. */
  IntegerSet read() throws IOException {
    IntegerSet set =
        input.size() == 1 ? Sets.read(Path.of(input.get(0))) : Sets.parse(input.get(1));
    return isDilated() ? set.dilate(dilation) : set;
  }

  private boolean isDilated() {
    return !dilation.equals(BigInteger.ONE);
  }
}
