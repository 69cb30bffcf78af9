package org.flange.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.flange.local.LocalFiles;
import org.flange.local.LocalMatrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.ModuleWriter;

/** What a command prints, the extension of a file for it, and the exit status. */
public record Printout(String extension, int status, Bytes bytes) {
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  public static Printout of(String extension, Content content) {
    return new Printout(
        extension,
        Failures.DONE,
        stream -> {
          var out = new OutputStreamWriter(stream, UTF_8);
          content.writeTo(out);
          out.flush();
        });
  }

  public static Printout text(String text) {
    return of("txt", out -> out.write(text.isEmpty() || text.endsWith("\n") ? text : text + "\n"));
  }

  public static Printout lines(Stream<String> lines) {
    return of(
        "txt",
        out -> {
          for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            out.append(each.next()).append('\n');
          }
        });
  }

  public static Printout flange(MonomialMatrix<?> matrix) {
    return of("flange", out -> ModuleWriter.flange(matrix, out));
  }

  public static Printout flange(LocalMatrix<?> matrix) {
    return of("flange", out -> LocalFiles.write(matrix, out));
  }

  public static Printout jsonFlange(MonomialMatrix<?> matrix, List<Axis> axes) {
    return of("json", out -> ModuleWriter.json(matrix, axes, out));
  }

  /** One JSON object, from names and values in turn. */
  public static Printout json(Object... members) {
    return of("json", out -> Json.write(Json.object(members), out));
  }

  public Printout followedBy(Printout rest) {
    return new Printout(
        extension,
        status,
        out -> {
          writeTo(out);
          rest.writeTo(out);
        });
  }

  public Printout withStatus(int other) {
    return new Printout(extension, other, bytes);
  }

  public void writeTo(OutputStream stream) throws IOException {
    bytes.writeTo(stream);
    stream.flush();
  }
}
