package tripwave.rtl.hdl;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.function.BiFunction;

/** Takes a record apart and makes it again, so that a {@link Bundle} lists its fields once. */
final class Records {
  private Records() {}

  static Object map(Object record, String prefix, BiFunction<String, Value, Value> change) {
    RecordComponent[] components = record.getClass().getRecordComponents();
    if (components == null) {
      throw HdlException.here(record.getClass().getName() + " is no record, so needs a mapNamed");
    }
    Class<?>[] types = new Class<?>[components.length];
    Object[] fields = new Object[components.length];
    try {
      for (int n = 0; n < components.length; n++) {
        Method accessor = components[n].getAccessor();
        accessor.setAccessible(true);
        Object field = accessor.invoke(record);
        String name = (prefix.isEmpty() ? "" : prefix + "_") + snakeCase(components[n].getName());
        types[n] = components[n].getType();
        fields[n] =
            field instanceof Value value
                ? change.apply(name, value)
                : field instanceof Bundle<?> inner ? inner.mapNamed(name, change) : field;
      }
      Constructor<?> constructor = record.getClass().getDeclaredConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance(fields);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }

  private static String snakeCase(String name) {
    return name.replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }
}
