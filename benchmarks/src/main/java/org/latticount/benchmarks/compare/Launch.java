package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.latticount.error.InputException;
import picocli.CommandLine;

/** What the commands share: their parser, and their way of reporting wrong input. */
final class Launch {
  private Launch() {}

  static CommandLine parser(Object command) {
    return new CommandLine(command)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (fault, line, parsed) -> {
              if (!(fault instanceof IOException || fault instanceof InputException)) {
                throw fault;
              }
              boolean missing = fault instanceof NoSuchFileException;
              line.getErr()
                  .println(fault.getMessage() + (missing ? ": no such file or folder" : ""));
              return CommandLine.ExitCode.USAGE;
            });
  }
}
