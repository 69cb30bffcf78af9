package org.flange.internal.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.presentation.Degree;

/** What the usual readers of scc2020 would misread in a file that we write. */
public final class SccCaveats {
  private SccCaveats() {}

  public static List<String> of(Field<?> field, Stream<List<Degree>> degrees) {
    Set<String> notes = new LinkedHashSet<>();
    if (!field.name().equals("GF(2)")) {
      notes.add(
          "most other tools read scc2020 over GF(2) only, and would misread these coefficients in "
              + field.name());
    }
    degrees
        .flatMap(List::stream)
        .flatMap(degree -> degree.coordinates().stream())
        .filter(x -> !x.isDecimal())
        .forEach(
            x ->
                notes.add(
                    x.isFinite()
                        ? "some grades are fractions, which other tools misread; --decimals writes decimals"
                        : "some grades are infinite, which other tools may misread"));
    return List.copyOf(notes);
  }
}
