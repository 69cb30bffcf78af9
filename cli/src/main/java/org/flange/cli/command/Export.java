package org.flange.cli.command;

import org.flange.FlangeModule;
import org.flange.ModuleText;
import org.flange.OutputFormat;
import org.flange.cli.input.Input;
import org.flange.cli.output.Printout;
import org.flange.field.internal.expressions.Text;
import picocli.CommandLine;

/** Prints a module in one of the library's formats. */
public final class Export {
  /** Reads the name of a format in an option. */
  public static final class FormatName implements CommandLine.ITypeConverter<OutputFormat> {
    public FormatName() {}

    @Override
    public OutputFormat convert(String text) {
      try {
        return OutputFormat.named(text);
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(String.valueOf(e.getMessage()));
      }
    }
  }

  private Export() {}

  public static Printout print(
      FlangeModule<?> module, OutputFormat format, boolean decimals, Input input) {
    ModuleText text = decimals ? module.textWithDecimals(format) : module.text(format);
    text.notes().forEach(input::note);
    module
        .quotientRing()
        .ifPresent(
            ring ->
                input.note(
                    "the result does not record its ring, "
                        + Text.abridge(ring.toString())
                        + "; give --over again when you read it"));
    return Printout.of(format.extension(), text::writeTo);
  }
}
