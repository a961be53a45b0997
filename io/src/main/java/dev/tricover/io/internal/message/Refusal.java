package dev.tricover.io.internal.message;

import java.io.IOException;

/** The input is damaged, ambiguous or no graph. The message is in the command line's wording. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1L;

  private final Finding finding;

  public Refusal(Finding finding) {
    super(finding.sentence(Wording.COMMAND_LINE));
    this.finding = finding;
  }

  public Finding finding() {
    return finding;
  }
}
