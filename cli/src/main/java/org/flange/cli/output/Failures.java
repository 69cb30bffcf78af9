package org.flange.cli.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.expressions.Undefined;
import org.flange.presentation.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever goes wrong into one line and an exit status. */
public final class Failures {
  public static final int DONE = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int PAST_LIMIT = 3;
  public static final int DEFECT = 70;

  /** The status with which a shell reports Ctrl-C. */
  public static final int CANCELLED = 130;

  public interface Job {
    int run() throws IOException;
  }

  /** Ends a job whose reader has closed the pipe, which is no failure. */
  public static final class Unread extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unread() {}
  }

  private Failures() {}

  public static int guard(Streams streams, Job job) {
    return guard(streams, "flange", job);
  }

  /** Messages that name no file of their own start with the subject. */
  public static int guard(Streams streams, String subject, Job job) {
    try {
      return job.run();
    } catch (Unread e) {
      return DONE;
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      return report(
          streams,
          command + ": " + e.getMessage() + suggestion(e) + "\nTry '" + command + " --help'.",
          BAD_INPUT);
    } catch (InputException | IOException e) {
      return report(streams, String.valueOf(e.getMessage()), BAD_INPUT);
    } catch (UncheckedIOException e) {
      return report(streams, String.valueOf(requireNonNull(e.getCause()).getMessage()), BAD_INPUT);
    } catch (IllegalArgumentException | Undefined e) {
      return report(streams, subject + ": " + e.getMessage(), BAD_INPUT);
    } catch (LimitExceededException e) {
      String message = String.valueOf(e.getMessage());
      return report(
          streams,
          message.startsWith(subject + ":") ? message : subject + ": " + message,
          PAST_LIMIT);
    } catch (CancellationException e) {
      return report(streams, subject + ": cancelled", CANCELLED);
    } catch (OutOfMemoryError e) {
      return report(
          streams,
          subject
              + ": out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; raise it, as in JAVA_OPTS=-Xmx16g flange ... or java -Xmx16g -jar ...",
          PAST_LIMIT);
    } catch (RuntimeException | Error e) {
      return report(
          streams,
          subject
              + ": a defect in Flange, please report it: "
              + e
              + Arrays.stream(e.getStackTrace())
                  .limit(1)
                  .map(frame -> " in " + frame)
                  .collect(Collectors.joining()),
          DEFECT);
    }
  }

  private static String suggestion(ParameterException e) {
    if (!(e instanceof CommandLine.UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return "";
    }
    String typed = unmatched.getUnmatched().get(0).replaceFirst("(?s)=.*", "");
    CommandLine line = e.getCommandLine();
    return Spelling.nearest(
            typed,
            typed.startsWith("-")
                ? line.getCommandSpec().optionsMap().keySet()
                : line.getSubcommands().keySet())
        .map(meant -> "; did you mean " + meant + "?")
        .orElse("");
  }

  private static int report(Streams streams, String message, int status) {
    streams.note(message);
    return status;
  }
}
