package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;
import org.flange.local.LocalFiles;
import org.flange.local.LocalMatrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleWriter;

/** What a command prints, the extension of a file for it, and the exit status. */
record Result(String extension, int status, Content content) {
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  static Result of(String extension, Content content) {
    return new Result(extension, Failures.DONE, content);
  }

  static Result text(String text) {
    return of("txt", out -> out.write(text.isEmpty() || text.endsWith("\n") ? text : text + "\n"));
  }

  static Result lines(Stream<String> lines) {
    return of(
        "txt",
        out -> {
          for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            out.append(each.next()).append('\n');
          }
        });
  }

  static Result flange(MonomialMatrix<?> matrix) {
    return of("flange", out -> ModuleWriter.flange(matrix, out));
  }

  static Result flange(LocalMatrix<?> matrix) {
    return of("flange", out -> LocalFiles.write(matrix, out));
  }

  /** One JSON object, from names and values in turn. */
  static Result json(Object... members) {
    return of("json", out -> Json.write(Json.object(members), out));
  }

  Result withStatus(int other) {
    return new Result(extension, other, content);
  }

  void writeTo(OutputStream stream) throws IOException {
    var out = new OutputStreamWriter(stream, UTF_8);
    content.writeTo(out);
    out.flush();
  }
}
