package dev.tricover.io.internal.message;

/** A row cannot be read. A caller that knows the file and the line turns it into a refusal. */
public final class BadRow extends Exception {
  private static final long serialVersionUID = 1L;

  private final boolean openQuote;
  private long linesBefore;

  /** Takes the cause as the end of a sentence, with its full stop. */
  public BadRow(String cause) {
    this(cause, false);
  }

  private BadRow(String cause, boolean openQuote) {
    super(cause, null, false, false);
    this.openQuote = openQuote;
  }

  public static BadRow openQuote() {
    return new BadRow(
        "a quote opens here and never closes. The file is cut short, or the quote is stray.", true);
  }

  public static BadRow tooLong(int limit) {
    return new BadRow(
        "the row is longer than the limit of "
            + Limits.size(limit)
            + ". Line ends are missing, or a quote never closes.");
  }

  /** Takes what is over {@link Limits#ROW_BYTES}, such as "a value". */
  public static BadRow tooLarge(String subject) {
    return new BadRow(
        subject + " is longer than the limit of " + Limits.size(Limits.ROW_BYTES) + ".");
  }

  public static BadRow nameTooLong() {
    return new BadRow("a name is longer than the limit of " + Limits.size(Limits.NAME_BYTES) + ".");
  }

  /** Returns whether the bytes ended inside quotes, so that more bytes might mend the row. */
  public boolean isOpenQuote() {
    return openQuote;
  }

  /** Returns the number of lines before the row, in the bytes that the parser was given. */
  public long linesBefore() {
    return linesBefore;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** Records the number of lines before the row. */
  public BadRow after(long lines) {
    linesBefore = lines;
    return this;
  }

  /** Returns the refusal, given the line on which the parser's bytes start. */
  public Refusal in(String file, long firstLine) {
    return Messages.refusal(file, firstLine + linesBefore, reason());
  }
}
