package dev.tricover.io.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What one read assumed and dropped. A note that many parts give is kept once. */
public final class Notes {
  private final Set<String> sentences = new LinkedHashSet<>();

  public void add(String sentence) {
    sentences.add(sentence);
  }

  public void addAll(List<String> more) {
    sentences.addAll(more);
  }

  public List<String> list() {
    return List.copyOf(sentences);
  }
}
