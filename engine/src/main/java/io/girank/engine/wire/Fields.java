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
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Serialises an object field by field, so that state needs no code of its own to be broadcast,
 * added up or saved in a checkpoint. Left out are static and transient fields, those of a {@link
 * Rebuilt} type, and those that Giraph's and the JDK's classes declare. {@link Codec} lists the
 * types that a field may have.
 */
public final class Fields {
  private record Entry(Field field, Codec codec) {}

  private static final ClassValue<List<Entry>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<Entry> computeValue(Class<?> type) {
          if (type.getName().startsWith("java.") || type.getName().startsWith("org.apache.")) {
            return List.of();
          }
          List<Entry> entries = new ArrayList<>(get(type.getSuperclass()));
          Stream.of(type.getDeclaredFields())
              .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
              .filter(field -> !field.isSynthetic() && !isRebuilt(field.getGenericType()))
              .sorted(Comparator.comparing(Field::getName))
              .forEach(field -> entries.add(entry(field)));
          return entries;
        }
      };

  private Fields() {}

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
      field.setAccessible(true);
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
      for (Entry entry : OF_CLASS.get(object.getClass())) {
        entry.codec().write(out, entry.field().get(object));
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  /** Sets the fields of {@code object}. What a final field holds is filled in place. */
  public static void read(DataInput in, Object object) throws IOException {
    try {
      for (Entry entry : OF_CLASS.get(object.getClass())) {
        Field field = entry.field();
        boolean inPlace = Modifier.isFinal(field.getModifiers());
        field.set(object, entry.codec().read(in, inPlace ? field.get(object) : null));
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }
}
