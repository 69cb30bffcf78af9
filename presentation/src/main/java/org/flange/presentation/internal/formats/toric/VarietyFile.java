package org.flange.presentation.internal.formats.toric;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.formats.AlgebraText;
import org.flange.presentation.internal.lattices.Fan;
import org.flange.presentation.internal.reading.Options;
import org.flange.presentation.internal.reading.Reading;

/**
 * What a file says of a toric variety.
 *
 * @param names of the variables, or none
 * @param charges the class of each variable, or none
 * @param requests the classes whose cohomology the file asks for
 */
public record VarietyFile(
    Fan fan, List<String> names, List<Degree> charges, List<Degree> requests) {
  private static final Pattern COHOMCALG =
      Pattern.compile("%|(?:vertex\\s++\\p{L}|vertex$|srideal\\b|ambientcohom\\b|monomialfile\\b)");

  public static VarietyFile of(Fan fan) {
    return new VarietyFile(fan, List.of(), List.of(), List.of());
  }

  /** Reads an input file of cohomCalg, or else Macaulay2 text. */
  public static VarietyFile read(InputStream in, String name) throws IOException {
    return Reading.of(
        in,
        name,
        Options.DEFAULT,
        reading -> {
          reading.lines.require("the variety");
          return COHOMCALG.matcher(reading.lines.peek()).lookingAt()
              ? new CohomCalgReader(reading.lines).read()
              : of(AlgebraText.fan(reading));
        });
  }
}
