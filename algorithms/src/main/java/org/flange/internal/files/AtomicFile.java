package org.flange.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Replaces a file in one step, so that it is whole at every moment. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Fails now, rather than after a long computation, if the place is plainly wrong. */
  public static void checkPlace(Path file) throws IOException {
    Path parent = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || parent == null) {
      throw new IOException(file + ": cannot write: it is a directory");
    }
    if (!Files.isDirectory(parent)) {
      throw new IOException(file + ": cannot write: no such directory");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new IOException(file + ": cannot write: permission denied");
    }
  }

  public static void write(Path file, Content result) throws IOException {
    checkPlace(file);
    try {
      if (file.toString().matches("/dev/(std|fd/).*|/proc/self/fd/.*")
          || (Files.exists(file) && !Files.isRegularFile(file))) {
        // A path that names an open descriptor, a device or a pipe must be written to, since
        // replacing it would destroy it.
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
          result.writeTo(out);
        }
      } else {
        replace(followLinks(file.toAbsolutePath()), result);
      }
    } catch (IOException e) {
      throw cannot("write", file.toString(), e);
    }
  }

  private static Path followLinks(Path file) throws IOException {
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private static void replace(Path file, Content result) throws IOException {
    Path draft =
        file.resolveSibling(".flange-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)
            && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        result.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** An error that names the file and gives the reason in plain words. */
  public static IOException cannot(String verb, String file, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException
            ? "no such file or directory"
            : cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileSystemException known && known.getReason() != null
                    ? known.getReason()
                    : String.valueOf(cause.getMessage());
    return new IOException(file + ": cannot " + verb + ": " + reason, cause);
  }
}
