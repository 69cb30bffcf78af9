package org.flange.presentation.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.LimitExceededException;

class MutationTest {
  private static final List<String> PIECES =
      List.of(
          "0",
          "1",
          "-",
          ";",
          ":",
          "|",
          "\n",
          " ",
          "(",
          ")",
          ",",
          "#",
          "inf",
          "/",
          "^",
          "e",
          ".",
          "99999999999",
          "[",
          "]",
          "{",
          "}",
          "\"",
          "--",
          "null",
          "");

  /**
   * A damaged file is refused with its line, or reads as a module that can be written and read
   * again.
   */
  @Property(seed = "1", tries = 20_000)
  void damageNeverCrashesAReader(@ForAll long seed) throws IOException {
    var random = new SplittableRandom(seed);
    var text =
        new StringBuilder(
            random.nextInt(6) == 0 ? Samples.JSON : Samples.LINE_BASED.get(random.nextInt(5)));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
    }
    ModuleFile<?> file;
    try {
      file = Samples.read(text.toString());
    } catch (InputException | LimitExceededException refusal) {
      assertThat(refusal.getMessage()).matches("in:[1-9]\\d*: .+");
      return;
    }
    String written = Samples.written(file);
    assertThat(
            Samples.written(
                    ModuleReader.create()
                        .withHomology(0)
                        .read(new ByteArrayInputStream(written.getBytes(UTF_8)), "again"))
                .lines()
                .count())
        .isEqualTo(written.lines().count());
  }
}
