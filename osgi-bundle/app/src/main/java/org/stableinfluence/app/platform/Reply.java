package org.stableinfluence.app.platform;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.stableinfluence.report.Json;

/** What a task answers: plain text for a person, and a JSON object for a script. */
public record Reply(String text, JsonNode json) {
  /** A JSON object that holds only {@code formatVersion} so far. */
  public static ObjectNode newJson() {
    return JsonNodeFactory.instance.objectNode().put("formatVersion", Json.FORMAT_VERSION);
  }
}
