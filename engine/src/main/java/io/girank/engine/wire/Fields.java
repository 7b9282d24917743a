package io.girank.engine.wire;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.io.Writable;

/**
 * Serialises an object field by field, so that state needs no code of its own to be broadcast,
 * added up or saved in a checkpoint. Left out are static and transient fields, those of a {@link
 * Rebuilt} type, and those that Giraph's and the JDK's classes declare. {@link Codec} lists the
 * types that a field may have.
 */
public final class Fields {
  private record Entry(Field field, Codec codec) {}

  private static final ClassValue<List<Field>> ALL = perClass(Fields::declared);
  private static final ClassValue<List<Entry>> SENT =
      perClass(
          type ->
              ALL.get(type).stream()
                  .filter(field -> !isRebuilt(field.getGenericType()))
                  .map(Fields::entry)
                  .toList());
  private static final ClassValue<List<Field>> REBUILT =
      perClass(
          type ->
              ALL.get(type).stream().filter(field -> isRebuilt(field.getGenericType())).toList());

  private Fields() {}

  private static <T> ClassValue<T> perClass(Function<Class<?>, T> compute) {
    return new ClassValue<>() {
      @Override
      protected T computeValue(Class<?> type) {
        return compute.apply(type);
      }
    };
  }

  private static List<Field> declared(Class<?> type) {
    if (type.getName().startsWith("java.") || type.getName().startsWith("org.apache.")) {
      return List.of();
    }
    List<Field> fields = new ArrayList<>(ALL.get(type.getSuperclass()));
    Stream.of(type.getDeclaredFields())
        .filter(
            field ->
                (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                    && !field.isSynthetic())
        .sorted(Comparator.comparing(Field::getName))
        .forEach(fields::add);
    fields.forEach(field -> field.setAccessible(true));
    return fields;
  }

  /** What the fields of a {@link Rebuilt} type hold now. */
  public static List<Object> rebuiltParts(Object object) {
    List<Object> parts = new ArrayList<>();
    try {
      for (Field field : REBUILT.get(object.getClass())) {
        Object part = field.get(object);
        parts.addAll(
            part instanceof Object[] array
                ? Arrays.asList(array)
                : part instanceof Collection<?> some ? some : Collections.singleton(part));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return parts;
  }

  /** Marks a type that its holder's constructor makes again, alone or in an array or a list. */
  @Retention(RetentionPolicy.RUNTIME)
  @Inherited
  public @interface Rebuilt {}

  private static boolean isRebuilt(Type type) {
    return type instanceof ParameterizedType generic
        ? isRebuilt(generic.getRawType())
            || Stream.of(generic.getActualTypeArguments()).anyMatch(Fields::isRebuilt)
        : type instanceof Class<?> plain
            && (plain.isArray()
                ? isRebuilt(plain.getComponentType())
                : plain.isAnnotationPresent(Rebuilt.class));
  }

  /** Thrown for a field whose type has no {@link Codec}. */
  public static final class Unsupported extends IllegalArgumentException {
    Unsupported(String message) {
      super(message);
    }
  }

  private static Entry entry(Field field) {
    try {
      Codec codec = Codec.of(field.getGenericType());
      return new Entry(field, codec);
    } catch (Unsupported e) {
      throw new Unsupported(
          "The field "
              + field.getName()
              + " of "
              + field.getDeclaringClass().getSimpleName()
              + " holds a "
              + e.getMessage()
              + ", which cannot be sent to workers");
    }
  }

  public static void write(DataOutput out, Object object) throws IOException {
    try {
      for (Entry entry : SENT.get(object.getClass())) {
        entry.codec().write(out, entry.field().get(object));
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  /** Sets the fields of {@code object}. A {@link Writable} in a final field is filled in place. */
  public static void read(DataInput in, Object object) throws IOException {
    try {
      for (Entry entry : SENT.get(object.getClass())) {
        Field field = entry.field();
        boolean inPlace =
            Modifier.isFinal(field.getModifiers())
                || !Writable.class.isAssignableFrom(field.getType());
        field.set(object, entry.codec().read(in, inPlace ? field.get(object) : null));
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }
}
