package dev.tricover.io.internal.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Names the hidden files of {@link DraftFile}, and removes those that a killed run has left.
 *
 * <p>The writing process locks its file, and the system frees the lock however that process ends.
 * But a lock may be invisible from another host or mount. So once it has the lock, the process adds
 * its <em>place</em> to the file's name: a hash of the kernel's boot id and the device, which
 * containers on one host share. A free lock proves that the writer is gone only if the place is the
 * same.
 */
public final class DraftCleanup {
  private static final String START = ".tricover-";
  private static final String END = ".part";
  private static final Pattern NAME = Pattern.compile("\\.tricover-[0-9a-f-]+\\.part");

  /** A process loses its lock when it closes any channel to the file, so it never tries its own. */
  private static final String OF_THIS_PROCESS = START + random();

  private static final int MOST_NAMED = 3;

  private DraftCleanup() {}

  /** Returns a new name beside {@code target}, with no place in it. */
  static Path beside(Path target) {
    return target.resolveSibling(OF_THIS_PROCESS + random() + END);
  }

  /** Locks a new part file and adds its place to its name, where both can be done. Returns it. */
  static Path claim(Path part, FileChannel channel) {
    Optional<String> ending = endingHere(part.resolveSibling("."));
    try {
      // A sweep may hold the lock for a moment, and this waits for it.
      if (ending.isPresent() && channel.lock().isValid()) {
        return Files.move(part, part.resolveSibling(name(part).replace(END, ending.get())));
      }
    } catch (IOException e) {
      // Not every file system has locks. The file is still written, and no sweep removes it.
    }
    return part;
  }

  /** Removes the part files whose owners are surely gone, and names those that are in doubt. */
  public static void sweep(Path folder, Consumer<String> notes) {
    List<String> removed = new ArrayList<>();
    List<String> doubtful = new ArrayList<>();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, DraftCleanup::isOthers)) {
      for (Path part : parts) {
        settle(part, removed, doubtful);
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder that cannot be listed may still take the result.
    }
    if (!removed.isEmpty()) {
      notes.accept("removed what a killed run left unfinished: " + listed(removed) + ".");
    }
    if (!doubtful.isEmpty()) {
      notes.accept(
          ("another run's unfinished output is in this folder: " + listed(doubtful) + ".")
              + " Delete it, unless Tricover is still writing there, perhaps from another machine.");
    }
  }

  private static void settle(Path part, List<String> removed, List<String> doubtful) {
    String described = String.format(Locale.ROOT, "%s (%,d bytes)", part, part.toFile().length());
    try (FileChannel channel = FileChannel.open(part, StandardOpenOption.READ, NOFOLLOW_LINKS)) {
      if (channel.tryLock(0, Long.MAX_VALUE, true) == null) {
        return;
      } else if (endingHere(part.resolveSibling(".")).filter(name(part)::endsWith).isPresent()) {
        Files.delete(part);
        removed.add(described);
        return;
      }
    } catch (NoSuchFileException | OverlappingFileLockException e) {
      // Its owner has just finished, or another sweep has it.
      return;
    } catch (IOException e) {
      // It is another user's, or there are no locks here.
    }
    doubtful.add(described);
  }

  private static boolean isOthers(Path file) {
    return NAME.matcher(name(file)).matches()
        && !name(file).startsWith(OF_THIS_PROCESS)
        && Files.isRegularFile(file, NOFOLLOW_LINKS);
  }

  /** Returns how the name of a part file from this place ends. Only Linux names its boot. */
  private static Optional<String> endingHere(Path folder) {
    try {
      String place =
          Files.readAllLines(Path.of("/proc/sys/kernel/random/boot_id"))
              + " "
              + Files.getAttribute(folder, "unix:dev");
      UUID digest = UUID.nameUUIDFromBytes(place.getBytes(StandardCharsets.UTF_8));
      return Optional.of("-" + Long.toHexString(digest.getLeastSignificantBits()) + END);
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  private static String listed(List<String> files) {
    int named = Math.min(MOST_NAMED, files.size());
    return String.join(", ", files.subList(0, named))
        + (named == files.size() ? "" : " and " + (files.size() - named) + " more");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String random() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
  }
}
