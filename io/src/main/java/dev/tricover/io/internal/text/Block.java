package dev.tricover.io.internal.text;

import java.util.Arrays;

/** A run of whole rows, in a buffer that one worker uses again and again. */
public final class Block {
  byte[] bytes = new byte[0];
  int from;
  int to;

  /** The place of this block among those of its input, from 0. */
  int index;

  /** Whether the row after this block is over the limit. */
  boolean overlong;

  public byte[] bytes() {
    return bytes;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }

  public boolean isOverlong() {
    return overlong;
  }

  public int index() {
    return index;
  }

  void reserve(int length) {
    if (bytes.length < length) {
      bytes = Arrays.copyOf(bytes, length);
    }
  }
}
