package org.example.tour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.flange.algorithms.Flanges;
import org.flange.presentation.io.ModuleReader;

/** Minimises one file over the field that it names, and over our own version of that field. */
public final class Tour {
  // The second column is i times the first.
  private static final String FILE =
      """
      flange 1
      field Q[i]/(i^2+1)
      parameters 1
      generators 2
      0
      0
      cogenerators 2
      1 | 1 i
      1 | i -1
      """;

  private Tour() {}

  public static void main(String[] args) throws IOException {
    var reader = ModuleReader.create();
    System.out.println(Flanges.minimize(reader.parse(FILE)));
    var in = new ByteArrayInputStream(FILE.getBytes(UTF_8));
    System.out.println(Flanges.minimize(reader.read(in, "tour", new GaussianRationals()).module()));
  }
}
