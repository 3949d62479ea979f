package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.latticount.Options;
import org.latticount.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command that compares latticount with its peers. */
@Command(
    name = "benchmarks/run compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = {
      "Runs latticount and whichever of LattE, barvinok and Normaliz are installed as whole"
          + " processes, and prints their times, peak memory and ratios as a Markdown table.",
      "Exits with 1 if two answers differ or latticount fails."
    },
    footer = {
      "",
      "Examples:",
      "  benchmarks/run compare a.latte b.polylib --peers /opt/latte/bin",
      "  benchmarks/run compare inputs.tsv --fastest-peer --warm --tsv times.tsv",
      "  benchmarks/run compare a.latte --no-peers --threads 1,2 --startup"
    })
public final class Compare implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Inputs, or lists of inputs that end in .tsv.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--question",
      paramLabel = "Q",
      description = "count (default), ehrhart or volume.")
  private Question question = Question.COUNT;

  @Option(
      names = "--group",
      split = ",",
      paramLabel = "G",
      description = "Only these groups of a list.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "TEXT",
      description = "Only inputs whose names contain one of these.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--peers",
      paramLabel = "DIR",
      description = "Look for peers here before the PATH. May be repeated.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--peer",
      split = ",",
      paramLabel = "NAME",
      description = "Only these of latte, barvinok and normaliz.")
  private List<Peer> chosenPeers = new ArrayList<>();

  @Option(names = "--no-peers", description = "Run latticount alone.")
  private boolean noPeers;

  @Option(
      names = "--fastest-peer",
      description =
          "Skip peers that a list shows to be slow, and stop each peer once it is slower than the best so far.")
  private boolean fastestPeer;

  @Option(
      names = "--peer-timeout",
      paramLabel = "SECONDS",
      description = "Stop a peer after this time, which then counts as its time (default: 240).")
  private double peerTimeout = 240;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The same for latticount (default: 240).")
  private double timeout = 240;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Take the median of N runs of what takes under 3 s (default: 5).")
  private int repeats = 5;

  @Option(names = "--warm", description = "Also time each count inside a warmed JVM.")
  private boolean warm;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "How long that JVM counts before it is timed (default: 5).")
  private double warmUp = 5;

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      description = "latticount's largest heap, such as 256m.")
  private @Nullable String heap;

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "M",
      description = "Also run latticount with each of these methods.")
  private List<Options.Method> methods = new ArrayList<>();

  @Option(
      names = "--threads",
      split = ",",
      paramLabel = "N",
      description = "Also run latticount on each of these numbers of threads.")
  private List<Integer> threads = new ArrayList<>();

  @Option(names = "--startup", description = "Time a triangle against a JVM that prints one line.")
  private boolean startUp;

  @Option(names = "--tsv", paramLabel = "FILE", description = "Write the results to this file too.")
  private @Nullable Path tsv;

  @Option(
      names = "--program",
      paramLabel = "FILE",
      description = "The latticount to run (default: the repository's).")
  private Path program = Path.of(System.getProperty("latticount.root", "."), "latticount");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    ProcessHandle.current()
                        .descendants()
                        .toList()
                        .forEach(ProcessHandle::destroyForcibly)));
    System.exit(Launch.parser(new Compare()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkOptions();
    List<Case> cases = cases();
    Timing timing = new Timing(repeats);
    OurRuns ours = new OurRuns(program.toAbsolutePath(), heap, timing, timeout);
    Programs programs = Programs.before(folders);
    PeerRuns peers =
        new PeerRuns(installed(programs, cases), programs, timing, peerTimeout, fastestPeer);
    ours.prepare();

    PrintWriter out = spec.commandLine().getOut();
    List<Result> results = new ArrayList<>();
    if (!cases.isEmpty()) {
      List<String> columns = new ArrayList<>(variants().keySet());
      if (warm) {
        columns.add(Result.WARM);
      }
      try (Writer values = tsv == null ? Writer.nullWriter() : Files.newBufferedWriter(tsv)) {
        Report report = new Report(columns, peers.peers(), out, values);
        for (Case task : cases) {
          Result result = new Result(task.label(), measure(ours, task), peers.measure(task));
          results.add(result);
          report.add(result);
          explain(result);
        }
      }
      out.println();
    }
    summary(results, ours)
        .sentences()
        .forEach(sentence -> out.println("- " + Report.escape(sentence)));
    out.flush();
    return results.stream().anyMatch(result -> result.hasMismatch() || result.plain().failed())
        ? 1
        : 0;
  }

  private void checkOptions() throws IOException {
    if (!(repeats > 0 && timeout > 0 && peerTimeout > 0 && warmUp >= 0)) {
      throw new InputException("the repeats and the times must be positive");
    }
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new IOException(folder + ": no such folder");
      }
    }
    if (tsv != null && Files.isRegularFile(tsv) && Files.size(tsv) > 0 && !Report.wrote(tsv)) {
      throw new IOException(tsv + ": not overwritten, as it holds something other than results");
    }
  }

  private List<Case> cases() throws IOException {
    Cases reader = new Cases(question, groups, this::note);
    List<Case> cases = new ArrayList<>();
    for (Path file : files) {
      cases.addAll(reader.of(file));
    }
    cases.removeIf(task -> !only.isEmpty() && only.stream().noneMatch(task.label()::contains));
    if (cases.isEmpty() && !(startUp && files.isEmpty())) {
      throw new InputException("no input is selected; see --help");
    }
    return cases;
  }

  private List<Peer> installed(Programs programs, List<Case> cases) throws IOException {
    List<Peer> installed = new ArrayList<>();
    for (Peer peer : Peer.values()) {
      if (noPeers || cases.isEmpty() || !(chosenPeers.isEmpty() || chosenPeers.contains(peer))) {
        continue;
      }
      List<String> names =
          cases.stream()
              .flatMap(task -> peer.programs(task.question()).stream())
              .distinct()
              .toList();
      Optional<Path> found = programs.find(names);
      note(
          peer
              + ": "
              + found.map(Path::toString).orElse(names.isEmpty() ? "not asked this" : "not found"));
      found.ifPresent(path -> installed.add(peer));
    }
    return installed;
  }

  /** Returns latticount's further options for each of its columns. */
  private Map<String, List<String>> variants() {
    Map<String, List<String>> variants = new LinkedHashMap<>(Map.of(Result.PLAIN, List.of()));
    methods.forEach(method -> variants.put(column(method), List.of("--method", column(method))));
    threads.forEach(count -> variants.put(column(count), List.of("--threads", count.toString())));
    return variants;
  }

  private static String column(Options.Method method) {
    return method.name().toLowerCase(Locale.ROOT);
  }

  private static String column(int threads) {
    return threads + (threads == 1 ? " thread" : " threads");
  }

  private Map<String, Outcome> measure(OurRuns ours, Case task)
      throws IOException, InterruptedException {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> variant : variants().entrySet()) {
      outcomes.put(variant.getKey(), ours.measure(task, variant.getValue()));
    }
    if (warm && task.question() == Question.COUNT) {
      outcomes.put(Result.WARM, ours.warm(task, warmUp));
    }
    return outcomes;
  }

  private Summary summary(List<Result> results, OurRuns ours)
      throws IOException, InterruptedException {
    Summary summary = new Summary(results);
    summary.addPeers();
    summary.addMethods(methods.stream().map(Compare::column).toList());
    threads.stream()
        .skip(1)
        .forEach(count -> summary.addSpeedUp(column(threads.get(0)), column(count)));
    if (startUp) {
      summary.addStartUp(ours.startUp());
    }
    return summary;
  }

  private void explain(Result result) {
    result
        .runs()
        .forEach(
            (name, outcome) -> {
              if (outcome.failed()) {
                note(result.label() + ": " + name + " failed, " + outcome.failure());
              } else if (outcome.finished() && result.hasMismatch()) {
                note(result.label() + ": " + name + " answers " + outcome.answer());
              }
            });
  }

  private void note(String text) {
    spec.commandLine().getErr().println(text);
  }
}
