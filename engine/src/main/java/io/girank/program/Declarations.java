package io.girank.program;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import io.girank.engine.wire.Fields;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one copy of a program has declared. */
final class Declarations {
  /** A program's fields ask for settings before its constructor could be given them. */
  private static final ThreadLocal<Declarations> BEING_MADE = new ThreadLocal<>();

  private static final Pattern COLUMN_NAME =
      Pattern.compile("(?!(rank|kind|name|label)$)\\p{L}[\\p{L}\\d_-]*");

  final List<Column<?>> columns = new ArrayList<>();
  final List<Sum> sums = new ArrayList<>();
  final List<Extreme> extremes = new ArrayList<>();
  final List<BuiltInProgram.Aggregate<?>> aggregates = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();

  /** The value in force of each setting. */
  final Map<String, String> settings = new TreeMap<>();

  final Set<String> nodeSettings = new TreeSet<>();

  /** What {@link VertexProgram#done} says by default. */
  boolean settled;

  // What the program overrides.
  boolean finishes;
  boolean hasResidual;
  boolean choosesSteps;

  /** The declarations that the program's fields held when its constructor ended. */
  List<Object> heldInFields = List.of();

  private final Map<String, String> given;
  private @Nullable Progress progress;

  private Declarations(Map<String, String> given) {
    this.given = given;
  }

  static Declarations beingMade() {
    return requireNonNull(BEING_MADE.get(), "girank makes a program's objects; give it the class");
  }

  /** A new copy of a program, under these settings. */
  static VertexProgram make(
      Class<? extends VertexProgram> type, Map<String, String> given, Progress progress) {
    Declarations declared = new Declarations(given);
    BEING_MADE.set(declared);
    try {
      Constructor<? extends VertexProgram> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      VertexProgram program = constructor.newInstance();
      if (declared.steps.isEmpty()) {
        declared.step("update", program::update);
      } else if (overrides(type, "update", Node.class)) {
        throw new BadInputException(
            type.getName()
                + " declares steps, so its update() would never run; declare that as a step too.");
      }
      declared.finishes = overrides(type, "finish", Node.class);
      declared.hasResidual = overrides(type, "residual");
      declared.choosesSteps = overrides(type, "next", Step.class);
      declared.heldInFields = Fields.rebuiltParts(program);
      declared.progress = progress;
      declared.columns.forEach(column -> column.declared = true);
      return program;
    } catch (InvocationTargetException e) {
      throw ProgramFault.of(type, e.getCause(), "");
    } catch (LinkageError e) {
      throw ProgramFault.of(type, e, "");
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          type.getName()
              + " cannot be created; it must not be abstract or an inner class, and needs a constructor without arguments.");
    } finally {
      BEING_MADE.remove();
    }
  }

  private static boolean overrides(Class<?> type, String method, Class<?>... parameters)
      throws NoSuchMethodException {
    return type.getMethod(method, parameters).getDeclaringClass() != VertexProgram.class;
  }

  Progress progress() {
    checkState(progress != null, "the graph is not known yet; ask in prepare() or later");
    return requireNonNull(progress);
  }

  private <T, E extends T> E add(List<T> list, E element) {
    checkState(
        progress == null, "columns, totals and steps are declared in fields or the constructor");
    list.add(element);
    return element;
  }

  <C extends Column<C>> C add(C column) {
    checkArgument(
        COLUMN_NAME.matcher(column.name).matches()
            && columns.stream().noneMatch(other -> other.name.equals(column.name)),
        "'%s' cannot name a column; take a word that no other has, and not rank, kind, name or label",
        column.name);
    column.index = columns.size();
    return add(columns, column);
  }

  Sum add(Sum sum) {
    return add(sums, sum);
  }

  Extreme add(Extreme extreme) {
    return add(extremes, extreme);
  }

  Step step(String name, Consumer<Node> body) {
    return add(steps, new Step(name, steps.size(), body));
  }

  <T> T setting(Option<T> type, String range, T otherwise) {
    checkState(progress == null, "settings are read in fields or the constructor");
    String text = given.get(type.name());
    try {
      T value = text == null ? otherwise : type.parse(text);
      settings.put(type.name(), String.valueOf(value));
      return value;
    } catch (BadInputException e) {
      throw new BadInputException(
          "The setting " + type.name() + " must be " + range + ", not '" + text + "'.");
    }
  }

  String nodeSetting(String name) {
    if (!given.containsKey(name)) {
      throw new BadInputException(
          "The program needs a node; name one with --set " + name + "=NAME.");
    }
    nodeSettings.add(name);
    return setting(Option.text(name, "", ""), "text", "");
  }
}
