package io.girank.input.plan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;

/**
 * Writes and reads the records that describe a split, component by component. The declared types
 * decide what is read, so the bytes cannot choose a class.
 */
public final class RecordCodec {
  private RecordCodec() {}

  public static void write(DataOutput out, Object value) throws IOException {
    if (value instanceof Record record) {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        try {
          write(out, component.getAccessor().invoke(record));
        } catch (ReflectiveOperationException e) {
          throw new IOException(e);
        }
      }
    } else if (value instanceof Optional<?> optional) {
      write(out, optional.stream().toList());
    } else if (value instanceof Collection<?> items) {
      out.writeInt(items.size());
      for (Object item : items) {
        write(out, item);
      }
    } else {
      Text.writeString(
          out,
          value instanceof Enum<?> constant
              ? constant.name()
              : value instanceof Path path ? path.toUri().toString() : value.toString());
    }
  }

  public static <T extends Record> T read(DataInput in, Class<T> type) throws IOException {
    RecordComponent[] components = type.getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(in, components[i].getGenericType());
    }
    try {
      return type.getConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  private static Object value(DataInput in, Type type) throws IOException {
    if (type instanceof ParameterizedType holder) {
      List<Object> items = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        items.add(value(in, holder.getActualTypeArguments()[0]));
      }
      return holder.getRawType() == Optional.class
          ? items.stream().findFirst()
          : holder.getRawType() == Set.class ? Set.copyOf(items) : List.copyOf(items);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      return read(in, plain.asSubclass(Record.class));
    }
    String text = Text.readString(in);
    return switch (plain.getSimpleName()) {
      case "String" -> text;
      case "boolean" -> Boolean.valueOf(text);
      case "int", "Integer" -> Integer.valueOf(text);
      case "long" -> Long.valueOf(text);
      case "Charset" -> Charset.forName(text);
      case "Path" -> new Path(URI.create(text));
      default ->
          Stream.of(plain.getEnumConstants())
              .filter(constant -> ((Enum<?>) constant).name().equals(text))
              .findFirst()
              .orElseThrow();
    };
  }
}
