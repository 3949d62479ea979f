package org.latticount.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.latticount.cli.Console;
import org.latticount.cli.Subcommand;
import org.latticount.cli.compat.Installer;
import org.latticount.cli.compat.StandIn;
import org.latticount.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stands in for a program of LattE or barvinok, or installs commands that do. */
@Command(
    name = "compat",
    sortOptions = false,
    description = {
      "Stand in for a program of LattE or barvinok.",
      "Flags, streams, files and exit codes are those of that program."
    },
    footer = {
      "",
      "Examples:",
      "  latticount compat --install ~/.local/bin",
      "  latticount compat count --ehrhart-polynomial polytope.latte",
      "  latticount compat barvinok_count < polytope.polylib"
    })
public final class CompatCommand implements Subcommand {
  @Option(
      names = "--install",
      paramLabel = "DIR",
      description = "Write commands of those names into DIR. Nothing else there is overwritten.")
  private @Nullable Path folder;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "NAME",
      description = "count, integrate, barvinok_count, barvinok_enumerate or iscc.")
  private @Nullable String name;

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "That program's arguments.")
  private List<String> arguments = new ArrayList<>();

  @Override
  public int run(Console console) throws IOException {
    if (folder != null && name == null) {
      Installer.install(folder).forEach(console.out()::println);
      return 0;
    } else if (folder != null || name == null) {
      throw new InputException("expected either a program's NAME or --install DIR");
    }
    return StandIn.run(name, arguments, Path.of(""), console);
  }
}
