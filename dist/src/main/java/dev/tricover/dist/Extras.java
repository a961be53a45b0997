package dev.tricover.dist;

import dev.tricover.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the man page, the shell completion and the licence notices. */
public final class Extras {
  private Extras() {}

  /** Takes the folder of the shipped libraries, the folder to write to, and the version. */
  public static void main(String[] args) throws IOException {
    Path out = Path.of(args[1]);
    Files.writeString(
        Files.createDirectories(out.resolve("share/man/man1")).resolve("tricover.1"),
        ManPage.of(Commands.all(), args[2]));
    Files.writeString(
        Files.createDirectories(out.resolve("share/bash-completion/completions"))
            .resolve("tricover"),
        Completion.of(Commands.all()));
    Files.writeString(out.resolve("THIRD-PARTY.txt"), Notices.of(Path.of(args[0])));
  }
}
