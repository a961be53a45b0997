package dev.tricover.bench.peers;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.io.internal.write.OutputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Writes a graph in the forms that the peers read. Each file appears whole or not at all. */
public final class PeerFiles {
  private PeerFiles() {}

  /** Writes each edge once, as "u v" with u below v, numbered from 0. */
  public static void writeEdgeList(Graph graph, Path file) throws IOException {
    NumberWriter.writeFile(
        file,
        text -> {
          for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
              if (u < v) {
                text.put(u, ' ').put(v, '\n');
              }
            }
          }
        });
  }

  /** Writes METIS's form, which gktc reads: a line of neighbours, from 1, for each vertex. */
  public static void writeMetis(Graph graph, Path file) throws IOException {
    NumberWriter.writeFile(
        file,
        text -> {
          text.put(graph.vertexCount(), ' ').put(graph.edgeCount(), '\n');
          for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
              text.put(v + 1L, ' ');
            }
            text.put("\n");
          }
        });
  }

  /** Writes both directions of each edge, shuffled, as "u v 1" with tabs, numbered from 1. */
  public static void writeShuffled(Graph graph, Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    long[] arcs = new long[Math.toIntExact(2 * graph.edgeCount())];
    for (int u = 0, count = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbors(u)) {
        int place = random.nextInt(count + 1);
        arcs[count++] = arcs[place];
        arcs[place] = (long) u << 32 | v;
      }
    }
    NumberWriter.writeFile(
        file,
        text -> {
          for (long arc : arcs) {
            text.put((arc >>> 32) + 1, '\t').put((int) arc + 1L, '\t').put(1, '\n');
          }
        });
  }

  /** Writes each arc, or each undirected edge once, as "u v weight". */
  public static Path writeNetwork(Network network, Path file) throws IOException {
    NumberWriter.writeFile(
        file,
        text -> {
          for (int u = 0; u < network.graph().vertexCount(); u++) {
            for (int v : network.graph().neighbors(u)) {
              if (network.isDirected() ? network.hasArc(u, v) : u < v) {
                text.put(u, ' ').put(v, ' ').put(network.weight(u, v) + "\n");
              }
            }
          }
        });
    return file;
  }

  /** Writes each edge once, as the two 32-bit numbers that Rapids reads. */
  public static void writePairs(Graph graph, Path file) throws IOException {
    ByteBuffer pairs = ints(2 * graph.edgeCount());
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbors(u)) {
        if (u < v) {
          pairs.putInt(u).putInt(v);
        }
      }
    }
    write(pairs, file);
  }

  /** Writes the degrees and the neighbours into a folder, as AccTD reads them. */
  public static void writeRows(Graph graph, Path folder) throws IOException {
    ByteBuffer degrees = ints(graph.vertexCount() + 3L);
    ByteBuffer rows = ints(2 * graph.edgeCount());
    degrees.putInt(Integer.BYTES).putInt(graph.vertexCount()).putInt(rows.limit() / Integer.BYTES);
    for (int u = 0; u < graph.vertexCount(); u++) {
      degrees.putInt(graph.degree(u));
      Arrays.stream(graph.neighbors(u)).forEach(rows::putInt);
    }
    Files.createDirectories(folder);
    write(degrees, folder.resolve("b_degree.bin"));
    write(rows, folder.resolve("b_adj.bin"));
  }

  /** Writes Ligra's form, which GBBS reads: the sizes, the offsets and then the neighbours. */
  public static void writeLigra(Graph graph, Path file) throws IOException {
    NumberWriter.writeFile(
        file,
        text -> {
          text.put("AdjacencyGraph\n");
          text.put(graph.vertexCount(), '\n').put(2 * graph.edgeCount(), '\n');
          long offset = 0;
          for (int u = 0; u < graph.vertexCount(); offset += graph.degree(u++)) {
            text.put(offset, '\n');
          }
          for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
              text.put(v, '\n');
            }
          }
        });
  }

  private static void write(ByteBuffer filled, Path file) throws IOException {
    OutputFile.of(file).write(out -> Channels.newChannel(out).write(filled.flip()));
  }

  private static ByteBuffer ints(long count) {
    return ByteBuffer.allocate(Math.toIntExact(count * Integer.BYTES))
        .order(ByteOrder.nativeOrder());
  }
}
