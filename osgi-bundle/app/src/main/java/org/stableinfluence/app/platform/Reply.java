package org.stableinfluence.app.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.stableinfluence.report.Json;

/** What a task answers: plain text for a person, and a JSON object for a script. */
public record Reply(String text, JsonNode json) {
  /** A sentence, which is also the JSON's {@code summary}, and whatever else the JSON holds. */
  public static Reply saying(String sentence, Consumer<ObjectNode> details) {
    ObjectNode json = Json.start().put("summary", sentence);
    details.accept(json);
    return new Reply(sentence, json);
  }
}
