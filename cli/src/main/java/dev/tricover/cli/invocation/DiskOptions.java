package dev.tricover.cli.invocation;

import dev.tricover.front.internal.output.Json;
import dev.tricover.io.GraphReader;
import dev.tricover.io.LargeGraph;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --temp}, of the commands that can work on disk: a picocli mixin. */
public final class DiskOptions {
  @Option(
      names = "--temp",
      paramLabel = "FOLDER",
      order = 402,
      converter = Folder.class,
      description =
          "Keep the edges in FOLDER if they outgrow the memory, at 8 bytes each. Default: the"
              + " system's temporary folder.")
  private @Nullable Path folder;

  /** Returns a summary, with the size of the working file if there is one. */
  public static Json withDiskBytes(Json summary, LargeGraph graph) {
    return graph.diskBytes() == 0 ? summary : summary.put("diskBytes", graph.diskBytes());
  }

  GraphReader applyTo(GraphReader reader) {
    return folder == null ? reader : reader.withTemp(folder);
  }

  /** Unlike the name of an output file, a folder's may end in a slash. */
  static final class Folder implements ITypeConverter<Path> {
    @Override
    public Path convert(String name) {
      if (name.isEmpty()) {
        throw new TypeConversionException("'' is not the name of a folder");
      }
      return Path.of(name);
    }
  }
}
