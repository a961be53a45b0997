package dev.tricover.spark.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.PrivilegedExceptionAction;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IOUtils;
import org.apache.hadoop.security.UserGroupInformation;

/**
 * Hands out files in order, and opens the next few meanwhile. The driver must examine the first
 * bytes of the files in order, and on an object store most of that time would go to waiting for
 * each.
 */
final class FilePrefetcher implements AutoCloseable {
  private static final int AHEAD = 32;

  private final Iterator<StoredFile> unopened;
  private final Configuration hadoop;
  private final UserGroupInformation user = UserGroupInformation.getCurrentUser();
  private final Deque<CompletableFuture<OpenFile>> opening = new ArrayDeque<>();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "tricover-open");
            thread.setDaemon(true);
            return thread;
          });

  FilePrefetcher(List<StoredFile> files, Configuration hadoop) throws IOException {
    this.unopened = files.iterator();
    this.hadoop = hadoop;
  }

  /** Returns the next file, which the caller closes. */
  OpenFile next() throws IOException {
    while (opening.size() < AHEAD && unopened.hasNext()) {
      StoredFile file = unopened.next();
      opening.add(CompletableFuture.supplyAsync(() -> open(file), threads));
    }
    try {
      return opening.remove().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e;
    }
  }

  /** Closes the files that nobody asked for, as each becomes open. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public void close() {
    opening.forEach(file -> file.thenAccept(IOUtils::closeStream));
    threads.shutdown();
  }

  private OpenFile open(StoredFile file) {
    try {
      OpenFile open =
          user.doAs((PrivilegedExceptionAction<OpenFile>) () -> new OpenFile(file, hadoop));
      try {
        open.fetchAhead();
        return open;
      } catch (IOException e) {
        IOUtils.closeStream(open);
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    }
  }
}
