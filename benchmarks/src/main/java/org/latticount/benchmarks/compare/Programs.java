package org.latticount.benchmarks.compare;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds installed programs, passing over latticount's own commands of the same names. */
final class Programs {
  private static final int HEAD_BYTES = 4096;

  private final List<Path> folders;

  Programs(List<Path> folders) {
    this.folders = List.copyOf(folders);
  }

  /** Looks in the given folders, then on the PATH. */
  static Programs before(List<Path> folders) {
    Stream<Path> path =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .filter(folder -> !folder.isEmpty())
            .map(Path::of);
    return new Programs(Stream.concat(folders.stream(), path).toList());
  }

  Optional<Path> find(List<String> names) throws IOException {
    for (Path folder : folders) {
      for (String name : names) {
        Path file = folder.resolve(name).toAbsolutePath();
        if (Files.isRegularFile(file) && Files.isExecutable(file) && !isOurs(file)) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isOurs(Path program) throws IOException {
    try (InputStream in = Files.newInputStream(program)) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return head.startsWith("#!") && head.contains("latticount");
    }
  }
}
