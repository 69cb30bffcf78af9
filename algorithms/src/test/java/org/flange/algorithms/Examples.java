package org.flange.algorithms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.flange.field.Field;
import org.flange.presentation.GradedModule;
import org.flange.presentation.io.ModuleReader;

/** The files in the project's examples folder. */
public final class Examples {
  private Examples() {}

  public static Path path(String name) {
    return Path.of(System.getProperty("flange.root"), "examples", name);
  }

  public static <T> GradedModule<T> read(String name, Field<T> field, int homology) {
    try {
      return ModuleReader.create().withHomology(homology).read(path(name), field).module();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
