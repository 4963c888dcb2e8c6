package org.stableinfluence.option;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;

/** The options that are kept in one immutable value, which checks them. Filled at class loading. */
public final class OptionSet<S> {
  private record Access<S>(Function<S, JsonNode> get, BiFunction<S, String, S> set) {}

  private final S defaults;
  private final Map<Option, Access<S>> options = new LinkedHashMap<>();

  public OptionSet(S defaults) {
    this.defaults = defaults;
  }

  /** Declares an option. Those declared earlier are applied first. */
  public <T> Option add(
      String name,
      String label,
      OptionType<T> type,
      Function<S, T> get,
      BiFunction<S, T, S> set,
      String meaning) {
    return add(name, label, type, get, set, meaning, "");
  }

  /** With a sentence for the methods paragraph. */
  public <T> Option add(
      String name,
      String label,
      OptionType<T> type,
      Function<S, T> get,
      BiFunction<S, T, S> set,
      String meaning,
      String sentence) {
    Function<S, JsonNode> written = values -> json(type.writer().apply(get.apply(values)));
    Option option = new Option(name, label, type, text(written.apply(defaults)), meaning, sentence);
    String what = "T" + option.noun().substring(1);
    options.put(
        option,
        new Access<>(written, (base, text) -> set.apply(base, type.reader().apply(text, what))));
    return option;
  }

  public List<Option> list() {
    return List.copyOf(options.keySet());
  }

  /** The defaults, with what was typed laid over them. */
  public S read(Map<String, String> typed) {
    return over(defaults, typed);
  }

  /**
   * Lays what was typed, by name, over some values. An option may withdraw another, as a budget
   * does a deadline, but not one that was typed with it.
   */
  public S over(S base, Map<String, String> typed) {
    S values = base;
    List<Map.Entry<Option, Access<S>>> given = new ArrayList<>();
    for (Map.Entry<Option, Access<S>> option : options.entrySet()) {
      String text = typed.get(option.getKey().name());
      if (text != null) {
        S next = option.getValue().set.apply(values, text);
        for (Map.Entry<Option, Access<S>> earlier : given) {
          Function<S, JsonNode> get = earlier.getValue().get;
          if (get.apply(next).isNull() && !get.apply(values).isNull()) {
            throw new BadInputException(
                "Give %s or %s, not both."
                    .formatted(earlier.getKey().noun(), option.getKey().noun()));
          }
        }
        given.add(option);
        values = next;
      }
    }
    return values;
  }

  /** Adds the options that are not absent to an answer's settings. */
  public void write(ObjectNode settings, S values) {
    options.forEach(
        (option, access) -> {
          JsonNode value = access.get.apply(values);
          if (!value.isNull()) {
            settings.set(option.name(), value);
          }
        });
  }

  /** A value that was written, as text that reads back as the same value. */
  public static String text(JsonNode value) {
    if (value.isArray()) {
      return String.join("; ", value.valueStream().map(OptionSet::text).toList());
    }
    return value.isNumber() ? Cells.text(value.numberValue()) : value.asText("");
  }

  private static JsonNode json(@Nullable Object value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value instanceof List<?> items) {
      ArrayNode array = nodes.arrayNode();
      items.forEach(item -> array.add(json(item)));
      return array;
    } else if (value instanceof Double number) {
      return Double.isFinite(number) ? nodes.numberNode(number) : nodes.nullNode();
    } else if (value instanceof Number whole) {
      return nodes.numberNode(whole.longValue());
    } else if (value instanceof Boolean truth) {
      return nodes.booleanNode(truth);
    }
    return value == null ? nodes.nullNode() : nodes.textNode(value.toString());
  }
}
