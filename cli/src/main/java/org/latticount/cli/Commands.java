package org.latticount.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The commands by name. A command's class is loaded only when it is used, for a quick start. */
public final class Commands {
  private static final List<String> NAMES =
      List.of(
          "count",
          "points",
          "sample",
          "genfun",
          "omega",
          "ehrhart",
          "volume",
          "integrate",
          "convert",
          "plot",
          "estimate",
          "merge",
          "compat",
          "serve");

  private Commands() {}

  /** Returns the parser of the whole program. */
  public static CommandLine parser() {
    return parser(NAMES);
  }

  /** Returns a parser that knows as many commands as these arguments need. */
  static CommandLine parserFor(String[] arguments) {
    String first = arguments.length > 0 ? arguments[0] : "";
    if (first.equals("--version")) {
      return parser(List.of());
    }
    return NAMES.contains(first) ? parser(List.of(first)) : parser();
  }

  private static CommandLine parser(List<String> names) {
    CommandSpec root = withHelp(CommandSpec.create().name("latticount"));
    root.usageMessage()
        .description("Exact counting of the integer points of polyhedra.")
        .footer(
            "",
            "Examples:",
            "  latticount count -e 'x, y, z >= 0; x + 5y + 10z = 1000'",
            "  latticount count --help",
            "",
            "Exit codes: 0 an answer, 2 wrong usage or input, 3 a limit was reached,",
            "1 a defect of latticount.");
    for (String name : names) {
      CommandSpec command = withHelp(CommandSpec.forAnnotatedObject(create(name)));
      // What follows the name of another program is that program's.
      command.parser().stopAtPositional(name.equals("compat"));
      root.addSubcommand(name, command);
    }
    return new CommandLine(root).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    return spec.addOption(
            CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addOption(
            CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
  }

  /** The command {@code name} is the class {@code command.NameCommand}. */
  private static Subcommand create(String name) {
    String type = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      return Class.forName(Commands.class.getPackageName() + ".command." + type)
          .asSubclass(Subcommand.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the command " + name + " is missing", e);
    }
  }
}
