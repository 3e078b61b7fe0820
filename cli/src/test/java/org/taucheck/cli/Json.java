package org.taucheck.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads JSON for tests. */
final class Json {
    private Json() {}

    /** Returns each scalar by its JSON pointer. Strings keep their quotation marks, so that types are compared too. */
    static Map<String, String> flattened(String text) throws IOException {
        Map<String, String> scalars = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    String quote = token == JsonToken.VALUE_STRING ? "\"" : "";
                    scalars.put(
                            parser.getParsingContext().pathAsPointer().toString(), quote + parser.getText() + quote);
                }
            }
        }
        return scalars;
    }
}
