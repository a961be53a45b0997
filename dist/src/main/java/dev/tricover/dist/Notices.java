package dev.tricover.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The licence notices of the shipped libraries. A library that {@code libraries.tsv} does not list
 * fails the build.
 */
final class Notices {
  private static final Pattern NOTICE = Pattern.compile("(?i)(.*/)?NOTICE(\\.txt|\\.md)?");

  private Notices() {}

  /**
   * Takes the folder of the libraries and the file to write. The wheel's build runs this source.
   */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[1]), of(Path.of(args[0])));
  }

  static String of(Path libraries) throws IOException {
    List<String[]> known =
        resource("libraries.tsv").lines().map(row -> row.split("\t", -1)).toList();
    StringBuilder text = new StringBuilder("Tricover ships these libraries, unchanged, in lib/.\n");
    Set<String> licences = new TreeSet<>();
    for (Path jar : thirdPartyJars(libraries)) {
      String name = jar.getFileName().toString();
      String[] row =
          known.stream()
              .filter(candidate -> name.matches(Pattern.quote(candidate[0]) + "-\\d.*"))
              .findFirst()
              .orElseThrow(() -> new IOException("add " + name + " to libraries.tsv"));
      Collections.addAll(licences, row[1].split(" AND ", -1));
      text.append("\n== ").append(name).append(": ").append(row[1]).append("\n").append(row[2]);
      text.append("\n").append(noticesIn(jar));
    }
    for (String licence : licences) {
      text.append("\n== The licence ").append(licence).append("\n\n");
      text.append(resource("licences/" + licence + ".txt"));
    }
    return text.toString();
  }

  private static List<Path> thirdPartyJars(Path folder) throws IOException {
    try (Stream<Path> jars = Files.list(folder)) {
      return jars.filter(jar -> !jar.getFileName().toString().startsWith("tricover-"))
          .sorted()
          .toList();
    }
  }

  private static String noticesIn(Path jar) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (NOTICE.matcher(entry.getName()).matches()) {
          text.append("\n").append(read(zip.getInputStream(entry)).strip().indent(4));
        }
      }
    }
    return text.toString();
  }

  private static String resource(String name) throws IOException {
    return read(Objects.requireNonNull(Notices.class.getResourceAsStream(name), name));
  }

  private static String read(InputStream stream) throws IOException {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
