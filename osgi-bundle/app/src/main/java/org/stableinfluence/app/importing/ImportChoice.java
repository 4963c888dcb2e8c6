package org.stableinfluence.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;

/** What the user has said in the dialog so far. A change withdraws what it makes meaningless. */
record ImportChoice(@Nullable Path file, @Nullable Path people, ReadOptions options) {
  static final ImportChoice NOTHING = new ImportChoice(null, null, ReadOptions.DEFAULT);

  ImportChoice withFile(@Nullable Path value) {
    ReadOptions fresh = ReadOptions.DEFAULT;
    return new ImportChoice(
        value,
        people,
        people == null
            ? fresh
            : fresh.with(Aspect.NODES_SHEET, options.description().get(Aspect.NODES_SHEET)));
  }

  ImportChoice withPeople(@Nullable Path value) {
    return new ImportChoice(file, value, options.with(Aspect.NODES_SHEET));
  }

  ImportChoice with(ReadOptions value) {
    return new ImportChoice(file, people, value);
  }

  ImportChoice with(Aspect aspect, String value) {
    ReadOptions kept = options;
    if (aspect == Aspect.SHEET) {
      kept = withFile(file).options;
    } else if (aspect == Aspect.FORMAT || aspect == Aspect.HEADER) {
      for (Aspect ofColumns :
          List.of(
              Aspect.SOURCE_COLUMN,
              Aspect.TARGET_COLUMN,
              Aspect.ID_COLUMN,
              Aspect.NOMINATION_COLUMNS,
              Aspect.WITHIN,
              Aspect.RELATION)) {
        kept = kept.with(ofColumns);
      }
    }
    return with(kept.with(aspect, value));
  }

  ImportChoice with(Answer answer) {
    return answer.description().has(Aspect.NODES)
        ? NOTHING.withPeople(file)
        : with(options.with(answer.description()));
  }

  /** The codes as typed. Taking one away says that there are no others, or it would come back. */
  ImportChoice withCodes(String typed, List<String> shown) {
    List<String> codes =
        new ArrayList<>(
            Stream.of(typed.split(typed.matches("[-\\d,;\\s]*") ? "[,;\\s]" : ";", -1))
                .map(String::strip)
                .toList());
    if (!codes.containsAll(shown)
        || options.description().get(Aspect.NO_TIE).contains(Description.NONE)) {
      codes.add(Description.NONE);
    }
    return with(options.with(Aspect.NO_TIE, codes));
  }
}
