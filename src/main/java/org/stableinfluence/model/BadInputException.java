package org.stableinfluence.model;

/** Input that cannot be used. The message is for the user: it names the place and the remedy. */
public class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
