package dev.tricover.cli.console;

import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.NamedStream;
import java.io.IOException;

/** Standard output as a destination. */
public record StandardOutput(Console console) implements Destination {

  @Override
  public void write(Body body) throws IOException {
    console.makeWayForResults();
    NamedStream.write(console.out(), "to standard output", body);
  }
}
