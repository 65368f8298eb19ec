package tripwave.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.Finding.Cell;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;

/**
 * The one declaration of a type of finding, from which its JSON, its CSV row and its row in the
 * terminal and the report are all made.
 *
 * @param <T> what the analysis holds for one such finding
 */
public final class Columns<T> {
  /** Gives one value of a finding, or null if it has none. */
  public interface Getter<T> {
    @Nullable Object of(T item);
  }

  private record Keyed<T>(String key, Getter<T> value, boolean inJson) {}

  private record Shown<T>(String title, Getter<T> text, boolean isFigure) {}

  private record TextCell(String title, String text, boolean isFigure) implements Cell {}

  private final String type;
  private final List<Keyed<T>> keyed = new ArrayList<>();
  private final List<Shown<T>> shown = new ArrayList<>();
  private Function<T, String> description = item -> "";
  private Function<T, List<Finding>> parts = item -> List.of();

  /** Starts a type with no columns. */
  public Columns(String type) {
    this.type = type;
  }

  /** Adds a key of the JSON and a column of the CSV. A dot in it nests the JSON. */
  public Columns<T> key(String key, Getter<T> value) {
    keyed.add(new Keyed<>(key, value, true));
    return this;
  }

  /** Adds a column that only the CSV has. */
  public Columns<T> csvOnly(String key, Getter<T> value) {
    keyed.add(new Keyed<>(key, value, false));
    return this;
  }

  /** Shows the last key's value to people, as a figure under this title. */
  public Columns<T> titled(String title) {
    return figure(title, keyed.get(keyed.size() - 1).value());
  }

  /** Shows people a figure. */
  public Columns<T> figure(String title, Getter<T> text) {
    shown.add(new Shown<>(title, text, true));
    return this;
  }

  /** Shows people some words. */
  public Columns<T> words(String title, Getter<T> text) {
    shown.add(new Shown<>(title, text, false));
    return this;
  }

  /** Moves what was last shown to another place in the row, from 0. */
  public Columns<T> at(int place) {
    shown.add(place, shown.remove(shown.size() - 1));
    return this;
  }

  /** Leaves what was last shown out of the row, unless the condition holds. */
  public Columns<T> onlyIf(boolean condition) {
    if (!condition) {
      shown.remove(shown.size() - 1);
    }
    return this;
  }

  /** Sets {@link Finding#description}. */
  public Columns<T> described(Function<T, String> sentences) {
    description = sentences;
    return this;
  }

  /** Sets {@link Finding#parts}. */
  public Columns<T> parts(Function<T, List<Finding>> within) {
    parts = within;
    return this;
  }

  /** Returns the keys, in order. */
  public List<String> keys() {
    return keyed.stream().map(Keyed::key).toList();
  }

  /** Returns the titles that people see, in order. */
  public List<String> titles() {
    return shown.stream().map(Shown::title).toList();
  }

  /** Returns an item as a finding. */
  public Found<T> of(T item) {
    return new Found<>(this, item);
  }

  /** A finding, with the item behind it. */
  public static final class Found<T> implements Finding {
    private final Columns<T> columns;
    private final T item;
    private final JsonLine json;

    private Found(Columns<T> columns, T item) {
      this.columns = columns;
      this.item = item;
      json = JsonLine.of(columns.type);
      for (Keyed<T> column : columns.keyed) {
        json.putNested(column.key(), column.inJson() ? column.value().of(item) : null);
      }
    }

    /** Returns the value for a column of the CSV, which may be another type's. */
    @Nullable Object csvCell(String key) {
      for (Keyed<T> column : columns.keyed) {
        if (column.key().equals(key)) {
          return JsonLine.plain(column.value().of(item));
        }
      }
      return null;
    }

    @Override
    public Map<String, Object> values() {
      return json.values();
    }

    @Override
    public List<Cell> cells() {
      return columns.shown.stream()
          .<Cell>map(c -> new TextCell(c.title(), Units.cell(c.text().of(item)), c.isFigure()))
          .toList();
    }

    @Override
    public String description() {
      return columns.description.apply(item);
    }

    @Override
    public List<Finding> parts() {
      return columns.parts.apply(item);
    }

    @Override
    public String toString() {
      return json.toString();
    }
  }
}
