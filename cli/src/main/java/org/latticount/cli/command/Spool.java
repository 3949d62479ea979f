package org.latticount.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.latticount.error.LimitException;

/**
 * Holds output back until the command has succeeded. Beyond a few megabytes it moves to a temporary
 * file that is deleted on closing, so memory stays bounded.
 */
final class Spool extends Writer {
  private static final int HELD_CHARACTERS = 4 << 20;

  private final StringBuilder held = new StringBuilder();
  private @Nullable FileChannel file;

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    held.append(characters, offset, length);
    spillIfFull();
  }

  @Override
  public void write(String text) throws IOException {
    held.append(text);
    spillIfFull();
  }

  /** Passes on everything written so far. */
  void release(Writer out) throws IOException {
    if (file != null) {
      Channels.newReader(file.position(0), StandardCharsets.UTF_8).transferTo(out);
    }
    out.append(held).flush();
  }

  @Override
  public void flush() {
    // Nothing leaves before the release.
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private void spillIfFull() {
    if (held.length() < HELD_CHARACTERS
        || Character.isHighSurrogate(held.charAt(held.length() - 1))) {
      return;
    }
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("latticount", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      ByteBuffer bytes = ByteBuffer.wrap(held.toString().getBytes(StandardCharsets.UTF_8));
      while (bytes.hasRemaining()) {
        file.write(bytes);
      }
      held.setLength(0);
    } catch (IOException e) {
      throw new LimitException("no room for the output in the temporary folder: " + e.getMessage());
    }
  }
}
