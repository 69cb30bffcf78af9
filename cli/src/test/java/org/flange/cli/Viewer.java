package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The command view, running in this JVM until it is closed. */
final class Viewer implements AutoCloseable {
  final URI address;
  private final Thread thread;

  Viewer(Object... args) throws Exception {
    var printed = new CompletableFuture<String>();
    var out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            printed.complete(toString(UTF_8).strip());
          }
        };
    thread =
        new Thread(
            () ->
                printed.completeExceptionally(
                    new AssertionError(
                        Run.into(
                            out,
                            "",
                            Stream.concat(Stream.of("view"), Stream.of(args)).toArray()))));
    thread.start();
    address = URI.create(printed.get());
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
