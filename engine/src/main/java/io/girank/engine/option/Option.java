package io.girank.engine.option;

import io.girank.engine.BadInputException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * One setting: its name, default, range and description. The configuration key {@code girank.NAME},
 * the flag {@code --NAME}, the validation and the reference page all derive from it.
 */
public final class Option<T> {
  public static final String KEY_PREFIX = "girank.";

  /** How a flag takes its value. */
  public enum Arity {
    SWITCH,
    ONE,
    MANY
  }

  private final String name;
  private final Arity arity;
  private final String label;
  private final String range;
  private final String description;
  private final Function<String, Optional<T>> parser;
  private final @Nullable String defaultText;

  private Option(
      String name,
      Arity arity,
      String label,
      String range,
      String description,
      Function<String, Optional<T>> parser,
      @Nullable String defaultText) {
    this.name = name;
    this.arity = arity;
    this.label = label;
    this.range = range;
    this.description = description;
    this.parser = parser;
    this.defaultText = defaultText;
  }

  /** An option of any type. The parser gives nothing for text outside {@code range}. */
  public static <T> Option<T> of(
      String name,
      String label,
      String range,
      String description,
      Function<String, Optional<T>> parser) {
    return new Option<>(name, Arity.ONE, label, range, description, parser, null);
  }

  /** A switch, off by default. */
  public static Option<Boolean> flag(String name, String description) {
    return new Option<>(
        name, Arity.SWITCH, "", "true or false", description, Values::bool, "false");
  }

  /** A finite number between two inclusive bounds; {@code max} may be infinite. */
  public static Option<Double> number(String name, double min, double max, String description) {
    return of(
        name,
        "X",
        Values.range("a number", min, max),
        description,
        text -> Values.number(text).filter(x -> x >= min && x <= max));
  }

  /** A whole number between two inclusive bounds. */
  public static Option<Integer> count(String name, int min, int max, String description) {
    return of(
        name,
        "N",
        Values.range("a whole number", min, max),
        description,
        text -> Values.whole(text).filter(n -> n >= min && n <= max).map(Long::intValue));
  }

  /** A number of bytes, such as {@code 4096}, {@code 64k}, {@code 128m} or {@code 2g}. */
  public static Option<Long> bytes(String name, String description) {
    return of(name, "SIZE", "a size such as 4096, 64k, 128m or 2g", description, Values::bytes);
  }

  public static Option<String> text(String name, String label, String description) {
    return of(name, label, "text", description, Optional::of);
  }

  /** One of an enum's constants, spelt in lower case with hyphens. */
  public static <E extends Enum<E>> Option<E> choice(
      String name, Class<E> type, String description) {
    return choice(name, EnumSet.allOf(type), description);
  }

  /** The same with only some of an enum's constants. */
  public static <E extends Enum<E>> Option<E> choice(
      String name, Set<E> offered, String description) {
    Map<String, E> constants = new LinkedHashMap<>();
    for (E constant : offered) {
      constants.put(spelling(constant), constant);
    }
    return of(
        name,
        spelling(name),
        "one of " + String.join(", ", constants.keySet()),
        description,
        text -> Optional.ofNullable(constants.get(text.strip().toLowerCase(Locale.ROOT))));
  }

  /** A repeatable flag. As a key, its values are joined by commas, with {@code \,} for a comma. */
  public static Option<List<String>> list(String name, String label, String description) {
    return new Option<>(
        name,
        Arity.MANY,
        label,
        "a list",
        description,
        text -> Optional.of(Values.split(text)),
        "");
  }

  /** How users write an enum constant. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String spelling(String name) {
    return name.substring(name.lastIndexOf('-') + 1).toUpperCase(Locale.ROOT);
  }

  /** This option with a default, written as a user would write it. */
  public Option<T> byDefault(String text) {
    return new Option<>(name, arity, label, range, description, parser, text);
  }

  /** The given value, else the default. Only for options that have a default. */
  public T get(Configuration conf) {
    return find(conf)
        .orElseThrow(() -> new BadInputException(flag() + " (key " + key() + ") is needed."));
  }

  /** The given value, else the default, else nothing. A value out of range is bad input. */
  public Optional<T> find(Configuration conf) {
    return text(conf).map(this::parse);
  }

  /** The value in force, as written. Read raw, so that Hadoop expands no variable in a name. */
  public Optional<String> text(Configuration conf) {
    return Optional.ofNullable(conf.getRaw(key())).or(this::defaultText);
  }

  public T parse(String text) {
    return parser
        .apply(text)
        .orElseThrow(
            () -> new BadInputException(flag() + " must be " + range + ", not '" + text + "'."));
  }

  public boolean isSet(Configuration conf) {
    return conf.getRaw(key()) != null;
  }

  /** Checks and stores one value, or the values of a repeatable option. */
  public void set(Configuration conf, String... values) {
    String text = arity == Arity.MANY ? Values.join(values) : values[values.length - 1];
    if (text.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != '\r')) {
      throw new BadInputException(flag() + " cannot hold control characters; remove them.");
    }
    parse(text);
    conf.set(key(), text);
  }

  /** A value as a user would write it, in the form that {@link #set} takes. */
  public String[] spell(T value) {
    if (value instanceof List<?> values) {
      String[] texts = values.stream().map(String::valueOf).toArray(String[]::new);
      return arity == Arity.MANY ? texts : new String[] {String.join(",", texts)};
    }
    return new String[] {
      value instanceof Enum<?> constant ? spelling(constant) : String.valueOf(value)
    };
  }

  public String name() {
    return name;
  }

  public String key() {
    return KEY_PREFIX + name;
  }

  public String flag() {
    return "--" + name;
  }

  public Arity arity() {
    return arity;
  }

  /** What stands for the value in help text. */
  public String label() {
    return label;
  }

  public String range() {
    return range;
  }

  public String description() {
    return description;
  }

  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }
}
