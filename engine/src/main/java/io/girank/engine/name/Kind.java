package io.girank.engine.name;

/**
 * The three kinds of folksonomy node. Inside a job a node's name starts with its kind's letter and
 * a colon, which keeps a user and a tag of the same name apart.
 */
public enum Kind {
  RESOURCE("r:"),
  TAG("t:"),
  USER("u:");

  public static final int PREFIX_LENGTH = 2;

  private final String prefix;

  Kind(String prefix) {
    this.prefix = prefix;
  }

  /** The kind of a node, from the first byte of its name inside a job. */
  public static Kind of(int firstByte) {
    return firstByte == 'r' ? RESOURCE : firstByte == 't' ? TAG : USER;
  }

  public String prefix() {
    return prefix;
  }
}
