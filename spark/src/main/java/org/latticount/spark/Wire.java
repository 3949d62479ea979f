package org.latticount.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Copies plain data between processes of one release, field by field. */
final class Wire {
  private static final int BUFFER_BYTES = 1 << 12;

  /** Kryo is slow to set up, and serves one thread. */
  private static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(Wire::newKryo);

  private Wire() {}

  static byte[] write(Object value) {
    try (Output output = new Output(BUFFER_BYTES, -1)) {
      KRYO.get().writeClassAndObject(output, value);
      return output.toBytes();
    }
  }

  static Object read(byte[] bytes) {
    try (Input input = new Input(bytes)) {
      return KRYO.get().readClassAndObject(input);
    }
  }

  private static Kryo newKryo() {
    Kryo kryo = new Kryo();
    kryo.setClassLoader(Wire.class.getClassLoader());
    kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    kryo.setReferences(false);
    kryo.addDefaultSerializer(Record.class, (owner, type) -> new RecordSerializer(type));
    kryo.addDefaultSerializer(BitSet.class, JavaSerializer.class);
    kryo.addDefaultSerializer(Collection.class, new Elements());
    kryo.addDefaultSerializer(Map.class, new Entries());
    kryo.register(TreeMap.class, new Entries());
    return kryo;
  }

  /**
   * Unmodifiable collections cannot be filled, so each arrives as a plain one in the same order.
   */
  private static final class Elements extends Serializer<Collection<Object>> {
    @Override
    public void write(Kryo kryo, Output output, Collection<Object> collection) {
      kryo.writeObject(output, collection.toArray(new Object[0]));
    }

    @Override
    public Collection<Object> read(Kryo kryo, Input input, Class<Collection<Object>> type) {
      List<Object> elements =
          new ArrayList<>(Arrays.asList(kryo.readObject(input, Object[].class)));
      if (SortedSet.class.isAssignableFrom(type)) {
        return new TreeSet<>(elements);
      }
      return Set.class.isAssignableFrom(type) ? new LinkedHashSet<>(elements) : elements;
    }
  }

  /** As {@link Elements}. Sorted maps must be in their keys' natural order. */
  private static final class Entries extends Serializer<Map<Object, Object>> {
    @Override
    public void write(Kryo kryo, Output output, Map<Object, Object> map) {
      output.writeInt(map.size());
      map.forEach(
          (key, value) -> {
            kryo.writeClassAndObject(output, key);
            kryo.writeClassAndObject(output, value);
          });
    }

    @Override
    public Map<Object, Object> read(Kryo kryo, Input input, Class<Map<Object, Object>> type) {
      Map<Object, Object> map =
          SortedMap.class.isAssignableFrom(type) ? new TreeMap<>() : new LinkedHashMap<>();
      for (int left = input.readInt(); left > 0; left--) {
        map.put(kryo.readClassAndObject(input), kryo.readClassAndObject(input));
      }
      return map;
    }
  }
}
