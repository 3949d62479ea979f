package org.latticount.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens and reads the files and streams that users name. */
public final class Inputs {
  private Inputs() {}

  /** Opens a file, or fails with a message that says why. */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": expected a file, found a directory");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(e.getFile(), null, "no such file");
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(e.getFile(), null, "permission denied");
    }
  }

  /** Reads a stream to its end, within the limit of a source. */
  public static Source source(String name, InputStream in) throws IOException {
    return Source.of(name, in.readNBytes(Source.MAX_LENGTH + 1));
  }
}
