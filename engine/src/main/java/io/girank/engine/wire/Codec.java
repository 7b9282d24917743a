package io.girank.engine.wire;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Primitives;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;
import org.jspecify.annotations.Nullable;

/**
 * How values of one declared type are written: numbers, booleans, strings, enums, bit sets,
 * charsets, paths, {@link Writable}s, and arrays, lists, sets, maps, optionals and records of
 * those.
 */
public final class Codec {
  private interface Writer<T> {
    void write(DataOutput out, T value) throws IOException, ReflectiveOperationException;
  }

  private interface Reader {
    /** May fill and return {@code old}, or take its order. */
    Object read(DataInput in, @Nullable Object old)
        throws IOException, ReflectiveOperationException;
  }

  private static final Map<Class<?>, Codec> PLAIN =
      Map.ofEntries(
          plain(Boolean.class, DataOutput::writeBoolean, (in, old) -> in.readBoolean()),
          plain(Byte.class, (out, b) -> out.writeByte(b), (in, old) -> in.readByte()),
          plain(Short.class, (out, s) -> out.writeShort(s), (in, old) -> in.readShort()),
          plain(Character.class, (out, c) -> out.writeChar(c), (in, old) -> in.readChar()),
          plain(Integer.class, WritableUtils::writeVInt, (in, old) -> WritableUtils.readVInt(in)),
          plain(Long.class, DataOutput::writeLong, (in, old) -> in.readLong()),
          plain(Float.class, DataOutput::writeFloat, (in, old) -> in.readFloat()),
          plain(Double.class, DataOutput::writeDouble, (in, old) -> in.readDouble()),
          plain(
              Charset.class,
              (out, charset) -> out.writeUTF(charset.name()),
              (in, old) -> Charset.forName(in.readUTF())),
          plain(
              Path.class,
              (out, path) -> Text.writeString(out, path.toUri().toString()),
              (in, old) -> new Path(URI.create(Text.readString(in)))),
          plain(
              BigInteger.class,
              Codec::writeDigits,
              (in, old) -> new BigInteger(Text.readString(in))),
          plain(
              BigDecimal.class,
              Codec::writeDigits,
              (in, old) -> new BigDecimal(Text.readString(in))),
          plain(String.class, Text::writeString, (in, old) -> Text.readString(in)),
          plain(
              byte[].class,
              (out, b) -> Wire.write(out, b, b.length),
              (in, old) -> Wire.readBytes(in)),
          plain(int[].class, Wire::write, (in, old) -> Wire.readInts(in)),
          plain(long[].class, Wire::write, (in, old) -> Wire.readLongs(in)),
          plain(double[].class, Wire::write, (in, old) -> Wire.readDoubles(in)),
          plain(
              BitSet.class,
              (out, bits) -> Wire.write(out, bits.toLongArray()),
              (in, old) -> BitSet.valueOf(Wire.readLongs(in))));

  private final Writer<Object> writer;
  private final Reader reader;

  private <T> Codec(Class<T> type, Writer<T> writer, Reader reader) {
    this.writer = (out, value) -> writer.write(out, type.cast(value));
    this.reader = reader;
  }

  private static <T> Map.Entry<Class<?>, Codec> plain(
      Class<T> type, Writer<T> writer, Reader reader) {
    return Map.entry(type, new Codec(type, writer, reader));
  }

  private static void writeDigits(DataOutput out, Number number) throws IOException {
    Text.writeString(out, number.toString());
  }

  void write(DataOutput out, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    out.writeBoolean(value != null);
    if (value != null) {
      writer.write(out, value);
    }
  }

  @Nullable Object read(DataInput in, @Nullable Object old)
      throws IOException, ReflectiveOperationException {
    return in.readBoolean() ? reader.read(in, old) : null;
  }

  public static void writeRecord(DataOutput out, Record value) throws IOException {
    try {
      of(value.getClass()).write(out, value);
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  public static <T extends Record> T readRecord(DataInput in, Class<T> type) throws IOException {
    try {
      return type.cast(requireNonNull(of(type).read(in, null)));
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }

  static Codec of(Type declared) {
    Type plain = declared instanceof ParameterizedType generic ? generic.getRawType() : declared;
    if (!(plain instanceof Class<?> raw)) {
      throw new Fields.Unsupported(declared.getTypeName());
    }
    Class<?> type = Primitives.wrap(raw);
    Type[] of =
        declared instanceof ParameterizedType generic
            ? generic.getActualTypeArguments()
            : new Type[0];
    if (PLAIN.containsKey(type)) {
      return PLAIN.get(type);
    } else if (type.isEnum()) {
      return new Codec(
          Object.class,
          (out, constant) -> out.writeInt(((Enum<?>) constant).ordinal()),
          (in, old) -> type.getEnumConstants()[in.readInt()]);
    } else if (type.isArray()) {
      return array(type.getComponentType());
    } else if (of.length == 1
        && (type.isAssignableFrom(ArrayList.class)
            || type.isAssignableFrom(LinkedHashSet.class)
            || type.isAssignableFrom(TreeSet.class))) {
      return collection(type, of(of[0]));
    } else if (of.length == 2
        && (type.isAssignableFrom(LinkedHashMap.class) || type.isAssignableFrom(TreeMap.class))) {
      return map(type, of(of[0]), of(of[1]));
    } else if (type == Optional.class && of.length == 1) {
      Codec value = of(of[0]);
      return new Codec(
          Object.class,
          (out, optional) -> value.write(out, ((Optional<?>) optional).orElse(null)),
          (in, old) -> Optional.ofNullable(value.read(in, null)));
    } else if (type.isRecord()) {
      return record(type);
    } else if (Writable.class.isAssignableFrom(type)) {
      return writable(type);
    }
    throw new Fields.Unsupported(type.getSimpleName());
  }

  private static Codec array(Class<?> elementType) {
    Codec element = of(elementType);
    return new Codec(
        Object.class,
        (out, array) -> {
          out.writeInt(Array.getLength(array));
          for (int i = 0; i < Array.getLength(array); i++) {
            element.write(out, Array.get(array, i));
          }
        },
        (in, old) -> {
          Object array = Array.newInstance(elementType, in.readInt());
          for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, element.read(in, null));
          }
          return array;
        });
  }

  @SuppressWarnings("unchecked") // The old set has the declared type, and so has its comparator.
  private static Codec collection(Class<?> type, Codec element) {
    return new Codec(
        Object.class,
        (out, values) -> {
          out.writeInt(((Collection<?>) values).size());
          for (Object value : (Collection<?>) values) {
            element.write(out, value);
          }
        },
        (in, old) -> {
          Collection<@Nullable Object> values =
              old instanceof SortedSet<?> sorted
                  ? new TreeSet<>(((SortedSet<Object>) sorted).comparator())
                  : type.isAssignableFrom(ArrayList.class)
                      ? new ArrayList<>()
                      : type.isAssignableFrom(LinkedHashSet.class)
                          ? new LinkedHashSet<>()
                          : new TreeSet<>();
          for (int i = in.readInt(); i > 0; i--) {
            values.add(element.read(in, null));
          }
          return values;
        });
  }

  @SuppressWarnings("unchecked") // As above.
  private static Codec map(Class<?> type, Codec key, Codec value) {
    return new Codec(
        Object.class,
        (out, map) -> {
          out.writeInt(((Map<?, ?>) map).size());
          for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
            key.write(out, entry.getKey());
            value.write(out, entry.getValue());
          }
        },
        (in, old) -> {
          Map<@Nullable Object, @Nullable Object> map =
              old instanceof SortedMap<?, ?> sorted
                  ? new TreeMap<>(((SortedMap<Object, ?>) sorted).comparator())
                  : SortedMap.class.isAssignableFrom(type)
                      ? new TreeMap<>()
                      : new LinkedHashMap<>();
          for (int i = in.readInt(); i > 0; i--) {
            map.put(key.read(in, null), value.read(in, null));
          }
          return map;
        });
  }

  private static Codec record(Class<?> type) {
    RecordComponent[] parts = type.getRecordComponents();
    List<Codec> codecs = Arrays.stream(parts).map(part -> of(part.getGenericType())).toList();
    Arrays.stream(parts).forEach(part -> part.getAccessor().setAccessible(true));
    return new Codec(
        Object.class,
        (out, value) -> {
          for (int i = 0; i < parts.length; i++) {
            codecs.get(i).write(out, parts[i].getAccessor().invoke(value));
          }
        },
        (in, old) -> {
          @Nullable Object[] values = new Object[parts.length];
          for (int i = 0; i < parts.length; i++) {
            values[i] = codecs.get(i).read(in, null);
          }
          return constructor(
                  type, Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
              .newInstance(values);
        });
  }

  /** Only where the declared type leaves the class open is its name written. */
  private static Codec writable(Class<?> type) {
    boolean open = !Modifier.isFinal(type.getModifiers());
    return new Codec(
        Writable.class,
        (out, value) -> {
          if (open) {
            out.writeUTF(value.getClass().getName());
          }
          value.write(out);
        },
        (in, old) -> {
          Class<?> actual =
              open
                  ? Class.forName(in.readUTF(), false, Codec.class.getClassLoader())
                      .asSubclass(type)
                  : type;
          Writable value = (Writable) (old != null ? old : constructor(actual).newInstance());
          value.readFields(in);
          return value;
        });
  }

  private static Constructor<?> constructor(Class<?> type, Class<?>... parameters)
      throws NoSuchMethodException {
    Constructor<?> constructor = type.getDeclaredConstructor(parameters);
    constructor.setAccessible(true);
    return constructor;
  }
}
