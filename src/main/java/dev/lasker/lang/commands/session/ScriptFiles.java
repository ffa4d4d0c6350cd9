package dev.lasker.lang.commands.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lasker.lang.syntax.Encodings;
import dev.lasker.lang.syntax.FileNames;
import dev.lasker.lang.syntax.Mistake;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Reads scripts, and writes them all or not at all. */
final class ScriptFiles {
  private ScriptFiles() {}

  static String read(String name) {
    Path file = FileNames.path(name);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new FileSystemException(name, null, "it is not a file");
      }
      return Encodings.decode(Files.readAllBytes(file));
    } catch (IOException failure) {
      throw new Mistake("cannot read " + file.toAbsolutePath() + ": " + reason(failure, "file"));
    }
  }

  static void write(String name, String text) {
    Path file = FileNames.path(name).toAbsolutePath();
    try {
      replace(Files.exists(file) ? file.toRealPath() : file, text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new Mistake("cannot save to " + file + ": " + reason(failure, "folder"));
    }
  }

  /** Fills a new file beside the old, and then lets it take the old one's name in one step. */
  private static void replace(Path file, byte[] contents) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new FileSystemException(file.toString(), null, "it is not a file");
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path draft = file.resolveSibling(".lasker-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
        if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
        for (ByteBuffer rest = ByteBuffer.wrap(contents); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String reason(IOException failure, String missing) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such " + missing;
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return failure instanceof FileSystemException known && known.getReason() != null
        ? known.getReason()
        : failure.getMessage();
  }
}
