package org.flange.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Matrix;

/** The answers of queries as JSON. */
public final class Json {
  private Json() {}

  public static Map<Object, Object> object(Object... members) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int k = 0; k < members.length; k += 2) {
      object.put(members[k], members[k + 1]);
    }
    return object;
  }

  /** The rows, with each entry as its field writes it. */
  public static <T> List<List<String>> rows(Matrix<T> matrix) {
    return IntStream.range(0, matrix.rows())
        .mapToObj(
            i ->
                IntStream.range(0, matrix.columns())
                    .mapToObj(j -> matrix.field().format(matrix.get(i, j)))
                    .toList())
        .toList();
  }

  public static void write(Object value, Writer out) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(out);
    write(value, json);
    json.writeRaw('\n');
    json.flush();
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (var member : object.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> array) {
      json.writeStartArray();
      for (Object item : array) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Optional<?> maybe) {
      if (maybe.isPresent()) {
        write(maybe.get(), json);
      } else {
        json.writeNull();
      }
    } else if (value instanceof Degree degree) {
      write(degree.coordinates(), json);
    } else if (value instanceof Number
        || value instanceof Boolean
        || (value instanceof Coordinate x && x.isInteger() && Math.abs(x.doubleValue()) < 1e15)) {
      json.writeRawValue(value.toString());
    } else {
      // A coordinate that is not a small integer is written as a string, so that no reader of JSON
      // rounds it.
      json.writeString(value.toString());
    }
  }
}
