package org.flange.presentation.io;

import java.util.List;
import org.flange.presentation.GradedModule;

/**
 * What a file held; immutable.
 *
 * @param <T> the type of the field's elements
 */
public final class ModuleFile<T> {
  private final GradedModule<T> module;
  private final Format format;
  private final List<Axis> axes;
  private final List<String> notes;

  ModuleFile(GradedModule<T> module, Format format, List<Axis> axes, List<String> notes) {
    this.module = module;
    this.format = format;
    this.axes = List.copyOf(axes);
    this.notes = List.copyOf(notes);
  }

  /** Returns the module, in the form that the file gave it. */
  public GradedModule<T> module() {
    return module;
  }

  /** Returns the file's format. */
  public Format format() {
    return format;
  }

  /** Returns what the file says of each parameter. */
  public List<Axis> axes() {
    return axes;
  }

  /** Returns remarks for the user on how the file was understood. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return "a " + format + " file over " + module.field().name();
  }
}
