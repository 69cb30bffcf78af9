package org.flange.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;

/** Turns the exact numbers of an answer into those that numerical programs read. */
public final class Floats {
  // This matches a fraction between separators. It does not match one that has letters beside it,
  // which is a label, or one that is a key of JSON.
  private static final Pattern FRACTION =
      Pattern.compile("(?<![^\\s,(\\[:])(-?\\d++)/(\\d++)(?![^\\s,)\\]])");
  private static final Pattern QUOTED =
      Pattern.compile("(?<!\\\\)\"(-?[\\d.]++(?:/\\d++)?)\"(?!:)");

  private Floats() {}

  public static Printout of(Printout exact) {
    if (!List.of("txt", "csv", "json").contains(exact.extension())) {
      return exact;
    }
    return Printout.of(
            exact.extension(),
            out -> {
              var bytes = new ByteArrayOutputStream();
              exact.writeTo(bytes);
              String text = bytes.toString(UTF_8);
              // The header of a table holds only names.
              int start = exact.extension().equals("csv") ? text.indexOf('\n') : 0;
              out.append(text, 0, start)
                  .append(
                      exact.extension().equals("json")
                          ? QUOTED.matcher(text).replaceAll(number -> plain(number.group(1)))
                          : FRACTION
                              .matcher(text.substring(start))
                              .replaceAll(number -> plain(number.group())));
            })
        .withStatus(exact.status());
  }

  private static String plain(String number) {
    List<BigDecimal> parts = Splitter.on('/').splitToStream(number).map(BigDecimal::new).toList();
    return parts.size() == 1
        ? number
        : parts
            .get(0)
            .divide(parts.get(1), new MathContext(17))
            .stripTrailingZeros()
            .toPlainString();
  }
}
