package org.latticount.cli.command;

import java.io.IOException;
import org.latticount.cli.Console;
import org.latticount.cli.Subcommand;
import org.latticount.cli.serve.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Answers many questions in one JVM. */
@Command(
    name = "serve",
    description = {
      "Answer requests in JSON, one a line, on stdin and stdout.",
      "The Python package works through this command. No socket is opened."
    },
    footer = {
      "",
      "Example of a request and its reply:",
      "  {\"version\":1,\"id\":7,\"op\":\"count\",\"set\":{\"text\":\"0 <= x <= 5\"}}",
      "  {\"version\":1,\"id\":7,\"result\":{\"count\":\"6\"}}"
    })
public final class ServeCommand implements Subcommand {
  @Option(
      names = "--stop-at-eof",
      description = "When stdin ends, give up on the open requests rather than finish them.")
  private boolean stopAtEnd;

  @Override
  public int run(Console console) throws IOException {
    new Server(console).serve(stopAtEnd);
    return 0;
  }
}
