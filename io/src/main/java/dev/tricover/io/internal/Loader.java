package dev.tricover.io.internal;

import dev.tricover.Execution;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.format.FormatDetector;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.source.Folder;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.source.Unpacker;
import dev.tricover.io.internal.text.SplitQuoteException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** Runs one read: paths or a stream, through containers and a reader for each part, to a graph. */
public final class Loader {
  private Loader() {}

  public static RawEdges.Result load(
      List<Path> paths, ReadOptions options, Execution execution, Notes notes) throws IOException {
    List<Folder.Part> parts = Folder.parts(paths, notes);
    long total = 0;
    boolean repeatable = true;
    for (Folder.Part part : parts) {
      total += part.size();
      repeatable &= part.size() >= 0;
    }
    String name = paths.get(0) + (paths.size() > 1 ? " and the other parts" : "");
    try (Team team = Team.of(execution)) {
      try {
        Progress progress = new Progress(team, repeatable ? total : -1);
        return read(parts, name, new Reading(options, team, progress, notes, repeatable));
      } catch (SplitQuoteException e) {
        return read(
            parts, name, new Reading(options, team, new Progress(team, total), notes, false));
      }
    }
  }

  public static RawEdges.Result load(
      InputStream in, String name, ReadOptions options, Execution execution, Notes notes)
      throws IOException {
    try (Team team = Team.of(execution)) {
      Reading reading = new Reading(options, team, new Progress(team, -1), notes, false);
      unpacker(reading).unpack(in, name);
      return reading.finish(name);
    }
  }

  private static RawEdges.Result read(List<Folder.Part> parts, String name, Reading reading)
      throws IOException {
    Unpacker unpacker = unpacker(reading);
    for (Folder.Part part : parts) {
      unpacker.unpack(part);
    }
    return reading.finish(name);
  }

  private static Unpacker unpacker(Reading reading) {
    return new Unpacker(
        reading.progress(),
        reading.notes(),
        input ->
            FormatDetector.detect(input, reading.options(), reading.previousTable()).read(reading));
  }
}
