package dev.tricover.io.internal;

import dev.tricover.internal.store.Budget;
import dev.tricover.internal.store.Workspace;
import dev.tricover.io.internal.message.Wording;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The memory and the folder that a large graph may use.
 *
 * @param heap the bytes that it may take of the heap
 * @param folder null for the system's temporary folder
 * @param folderOption the option for another folder, as messages spell it
 */
public record WorkspaceOptions(long heap, @Nullable Path folder, String folderOption) {
  /** Returns all of the heap, and the system's temporary folder. */
  public static WorkspaceOptions ofHeap(Wording wording) {
    String option =
        wording == Wording.LIBRARY ? "withTemp" : wording == Wording.PYTHON ? "temp=" : "--temp";
    return new WorkspaceOptions(Runtime.getRuntime().maxMemory(), null, option);
  }

  public WorkspaceOptions in(Path other) {
    return new WorkspaceOptions(heap, other, folderOption);
  }

  public WorkspaceOptions within(long bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("the memory must be at least 1 byte, not " + bytes);
    }
    return new WorkspaceOptions(
        Math.min(bytes, Runtime.getRuntime().maxMemory()), folder, folderOption);
  }

  Workspace open() {
    return new Workspace(Budget.ofHeap(heap), folder, folderOption);
  }
}
