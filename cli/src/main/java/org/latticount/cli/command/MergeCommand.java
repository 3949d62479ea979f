package org.latticount.cli.command;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.latticount.Shard;
import org.latticount.cli.Console;
import org.latticount.cli.Question;
import org.latticount.cli.ShardLines;
import org.latticount.cli.Subcommand;
import org.latticount.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the answer from the work of all shards. */
@Command(
    name = "merge",
    description = {
      "Print the answer from the output of all N runs with --shard I/N.",
      "The shards hold their command. Its input is read again, and must be unchanged."
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  latticount count --shard 1/2 polytope.latte > part1",
      "  latticount count --shard 2/2 polytope.latte > part2",
      "  latticount merge part1 part2"
    })
public final class MergeCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files that hold shards' lines among any others, or - for stdin.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Where the shards' input is now, if it has moved or came from stdin.")
  private @Nullable String input;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--stats", description = "Say on stderr what was taken from the shards.")
  private boolean stats;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this time, with exit code 3.")
  private @Nullable Double timeout;

  @Override
  public int run(Console console) throws IOException {
    List<Shard> shards = read(console);
    Question question = Question.parse(command(shards.get(0)));
    return question.supervise(
        shared -> question.ask(question.compute().options(shared).withShards(shards), shared),
        console);
  }

  private List<Shard> read(Console console) throws IOException {
    List<Shard> shards = new ArrayList<>();
    List<String> barren = new ArrayList<>();
    for (String file : files) {
      List<Shard> found;
      if (file.equals("-")) {
        found = ShardLines.read("<stdin>", console.in());
      } else {
        try (InputStream in = new FileInputStream(file)) {
          found = ShardLines.read(file, in);
        }
      }
      shards.addAll(found);
      if (found.isEmpty()) {
        barren.add(file);
      }
    }
    if (shards.isEmpty()) {
      throw new InputException(
          "expected the output of a command with --shard in " + String.join(", ", barren));
    }
    for (String file : barren) {
      console.err().println("latticount: warning: " + file + " holds no shard");
    }
    return shards;
  }

  private List<String> command(Shard shard) {
    List<String> words = new ArrayList<>(ShardLines.command(shard));
    int end = words.indexOf("--");
    if (input != null && end < 0) {
      throw new InputException("--input has no meaning: the shards hold their set, from -e");
    }
    if (input != null) {
      words.set(words.size() - 1, input);
    } else if (end >= 0 && words.get(words.size() - 1).equals("-")) {
      throw new InputException("the shards read their set from stdin; name it with --input");
    }
    // Whatever a file says, merging writes none.
    if (words.stream().anyMatch(word -> word.startsWith("--checkpoint"))) {
      throw new InputException("the shards' command names a checkpoint");
    }
    words.addAll(1, flags());
    return words;
  }

  private List<String> flags() {
    List<String> flags = new ArrayList<>();
    if (json) {
      flags.add("--json");
    }
    if (stats) {
      flags.add("--stats");
    }
    if (threads != null) {
      flags.add("--threads=" + threads);
    }
    if (timeout != null) {
      flags.add("--timeout=" + timeout);
    }
    return flags;
  }
}
