package dev.tricover.io.internal.names;

import java.nio.charset.Charset;

/** Names of any text, which stay as bytes in the table that collected them. */
final class TextNames implements VertexNames {
  private final TextSlots table;
  private final int[] slotOfVertex;
  private final int[] vertexOfSlot;
  private final Charset charset;

  TextNames(TextSlots table, int[] slotOfVertex, Charset charset) {
    this.table = table;
    this.slotOfVertex = slotOfVertex;
    this.vertexOfSlot = new int[table.slotLimit()];
    this.charset = charset;
    for (int vertex = 0; vertex < slotOfVertex.length; vertex++) {
      vertexOfSlot[slotOfVertex[vertex]] = vertex;
    }
  }

  @Override
  public long heapBytes() {
    return table.heapBytes() + Integer.BYTES * ((long) slotOfVertex.length + vertexOfSlot.length);
  }

  @Override
  public int count() {
    return slotOfVertex.length;
  }

  @Override
  public String name(int vertex) {
    return new String(table.bytes(slotOfVertex[vertex]), charset);
  }

  @Override
  public int vertex(String name) {
    int slot = table.find(name.getBytes(charset));
    // Encoding turns a character that the charset lacks into "?", and the table pads with NULs.
    return slot >= 0 && name(vertexOfSlot[slot]).equals(name) ? vertexOfSlot[slot] : -1;
  }
}
