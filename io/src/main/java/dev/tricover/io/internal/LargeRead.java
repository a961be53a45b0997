package dev.tricover.io.internal;

import dev.tricover.internal.store.Workspace;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.names.EdgeStore;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Owns the workspace of a read that may end in a stored graph. */
public final class LargeRead implements AutoCloseable {
  private final WorkspaceOptions options;
  private @Nullable EdgeStore store;

  public LargeRead(WorkspaceOptions options) {
    this.options = options;
  }

  /** Returns the workspace of a read that has begun. */
  public Workspace workspace() {
    return Objects.requireNonNull(store).workspace;
  }

  /** Throws the refusal that says how much the vertices need, if they have filled the memory. */
  public void blameVertices() {
    if (store != null && store.isCrowded()) {
      throw store.tooManyVertices();
    }
  }

  @Override
  public void close() {
    if (store != null) {
      store.workspace.close();
    }
  }

  /** Starts the read, or starts it again. */
  EdgeStore start(DoubleSupplier shareRead) {
    close();
    store = new EdgeStore(options.open(), shareRead);
    return store;
  }

  /** Says so if the edges went to disk. */
  void finish(Notes notes) {
    Path folder = workspace().folder();
    if (folder != null) {
      notes.note(
          String.format(
              Locale.ROOT,
              "The edges do not fit in %,d MiB of memory, so they take %,d MiB on disk, in %s; %s"
                  + " names another folder.",
              options.heap() >> 20,
              (workspace().diskBytes() >> 20) + 1,
              Messages.printable(folder.toString(), Integer.MAX_VALUE),
              options.folderOption()));
    }
  }
}
