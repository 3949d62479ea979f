package org.latticount.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/** Writes results that are held as maps, lists and machine integers, and all else as text. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Text that is JSON already. */
  public record Raw(String json) {}

  private Json() {}

  /** Returns the value on one line. */
  public static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> list) {
      json.writeStartArray();
      for (Object entry : list) {
        write(entry, json);
      }
      json.writeEndArray();
    } else if (value instanceof Raw raw) {
      json.writeRawValue(raw.json().replace("\n", ""));
    } else if (value instanceof Integer || value instanceof Long) {
      json.writeNumber(value.toString());
    } else {
      json.writeString(value.toString());
    }
  }
}
