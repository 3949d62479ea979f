package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the files on the command line into cases. A {@code .tsv} file is a list of inputs. */
final class Cases {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  private final Question question;
  private final List<String> groups;
  private final Consumer<String> notes;

  /**
   * @param question what is asked where a list does not say
   * @param groups the groups to take from a list that has groups; all of them if empty
   * @param notes told of each row that is left out
   */
  Cases(Question question, List<String> groups, Consumer<String> notes) {
    this.question = question;
    this.groups = groups;
    this.notes = notes;
  }

  List<Case> of(Path file) throws IOException {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".tsv")) {
      return List.of(new Case(file.toString(), question, named(file), BigInteger.ONE, Map.of()));
    }
    Map<String, Case> cases = new LinkedHashMap<>();
    for (Table.Row row : Table.read(file, "file", "arguments")) {
      Optional<Case> found =
          row.has("arguments") ? command(row, file) : Optional.of(input(row, file));
      found.ifPresent(one -> cases.putIfAbsent(one.label(), one));
    }
    return List.copyOf(cases.values());
  }

  /** Splits at white space, keeping quoted words whole. */
  static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3));
    }
    return words;
  }

  private Case input(Table.Row row, Path list) throws IOException {
    Map<Peer, Case.Hint> hints = new HashMap<>();
    for (Peer peer : Peer.values()) {
      String time = peer + " s";
      boolean wasRun = !List.of("", "-").contains(row.get(time));
      String options = row.get(peer + " options");
      boolean finished = wasRun && !row.get(time).startsWith(">");
      // A blank cell stands for the defaults only if they gave an answer.
      boolean known = !options.isEmpty() || (finished && row.has(peer + " options"));
      hints.put(
          peer,
          new Case.Hint(wasRun ? row.number(time) : 0, finished, known ? words(options) : null));
    }
    String name = row.require("file");
    return new Case(name, question, named(list.resolveSibling(name)), BigInteger.ONE, hints);
  }

  private Optional<Case> command(Table.Row row, Path list) throws IOException {
    if (!groups.isEmpty() && !groups.contains(row.get("group"))) {
      return Optional.empty();
    }
    Deque<String> words = new ArrayDeque<>(words(row.require("arguments")));
    String command = words.pop();
    Optional<Question> asked =
        Stream.of(Question.values()).filter(one -> one.command().equals(command)).findAny();
    List<String> input = List.of();
    String name = "";
    BigInteger dilation = BigInteger.ONE;
    boolean comparable = asked.isPresent() && !row.get("expected").startsWith("exit");
    while (comparable && !words.isEmpty()) {
      String word = words.pop();
      switch (word) {
        case "--normalized" -> {}
        case "--method", "--values" -> value(word, words, row);
        case "--dilate" -> {
          String factor = value(word, words, row);
          comparable = factor.matches("\\d+");
          dilation = comparable ? new BigInteger(factor) : dilation;
        }
        case "-e" -> {
          name = value(word, words, row);
          input = List.of(word, name);
        }
        default -> {
          comparable = !word.startsWith("-");
          name = word;
          input = comparable ? named(list.resolveSibling(word)) : input;
        }
      }
    }
    if (!comparable || input.isEmpty()) {
      notes.accept("left out, as no peer is asked this: " + row.get("arguments"));
      return Optional.empty();
    }
    String label =
        (asked.get() == Question.COUNT ? "" : command + " ")
            + name
            + (dilation.equals(BigInteger.ONE) ? "" : " dilated by " + dilation);
    return Optional.of(new Case(label, asked.get(), input, dilation, Map.of()));
  }

  private static String value(String option, Deque<String> words, Table.Row row) {
    if (words.isEmpty()) {
      throw row.error("expected a value after " + option);
    }
    return words.pop();
  }

  private static List<String> named(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + ": no such file");
    }
    return List.of(file.toAbsolutePath().toString());
  }
}
