package org.latticount.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/** Spark's Kryo is older than records, whose fields only their constructor can set. */
final class RecordSerializer extends Serializer<Object> {
  private final RecordComponent[] components;

  RecordSerializer(Class<?> type) {
    components = type.getRecordComponents();
  }

  @Override
  public void write(Kryo kryo, Output output, Object record) {
    try {
      for (RecordComponent component : components) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        kryo.writeClassAndObject(output, accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<Object> type) {
    Object[] values = new Object[components.length];
    Arrays.setAll(values, i -> kryo.readClassAndObject(input));
    Class<?>[] types = new Class<?>[components.length];
    Arrays.setAll(types, i -> components[i].getType());
    try {
      Constructor<Object> constructor = type.getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }
}
