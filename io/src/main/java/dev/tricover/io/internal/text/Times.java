package dev.tricover.io.internal.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times. */
public final class Times {
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d)[-/](\\d\\d)(?:[ T](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?) ?(Z|UTC|[-+][\\d:]+)?)?");

  private static final Pattern ANY =
      Pattern.compile(
          "(\\d{4}([-/.])\\d\\d?\\2\\d\\d?|\\d\\d?([-/.])\\d\\d?\\3(\\d\\d){1,2})([ T].*)?|\\d\\d?:\\d\\d(:[\\d.]+)?( ?[APap][Mm])?");

  private Times() {}

  /** Returns the moment of an ISO date with any time, in UTC unless it names a zone; or null. */
  public static @Nullable Instant parse(String text) {
    Matcher parts = ISO.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String date = parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3);
    String clock = parts.group(4) == null ? "00:00" : parts.group(4);
    String zone = parts.group(5) == null || parts.group(5).equals("UTC") ? "Z" : parts.group(5);
    try {
      return LocalDateTime.parse(date + "T" + clock).toInstant(ZoneOffset.of(zone));
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Returns whether this is a date in any country's order, or a time of day. */
  public static boolean isTime(String text) {
    return ANY.matcher(text).matches();
  }
}
