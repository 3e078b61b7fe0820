package org.taucheck.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.taucheck.cli.io.Console;
import org.taucheck.internal.terms.source.Names;
import org.taucheck.notation.PrintedFormula;
import org.taucheck.verification.Counterexample;
import org.taucheck.verification.Verdict;
import org.taucheck.verification.internal.residuals.Residuals;
import org.taucheck.verification.internal.wording.SiteSummary;
import org.taucheck.verification.internal.wording.VerdictText;

/** The JSON report. Users store it and programs read it: keys may be added, and none may change. */
public final class JsonReport {
    private static final int FORMAT = 1;

    /** JSON has no minus infinity. Any number is a true bound on an exact check. */
    private static final double LEAST_LOG2 = -9999;

    private JsonReport() {}

    /** Writes the fields of a JSON object. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** Prints one object, which starts with the number of the format. */
    public static void print(Console console, Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        console.out().println(text);
    }

    public static void write(CheckReport report, Console console) {
        print(console, json -> {
            json.writeStringField("seed", Long.toString(report.seed()));
            json.writeArrayFieldStart("claims");
            for (CheckReport.Entry entry : report.entries()) {
                json.writeStartObject();
                writeClaim(entry, json);
                json.writeEndObject();
            }
            json.writeEndArray();
            writeRefused(report.refused(), json);
            if (!report.unfinished().isEmpty()) {
                json.writeArrayFieldStart("unfinished");
                for (CheckReport.Unfinished open : report.unfinished()) {
                    json.writeStartObject();
                    json.writeStringField("file", open.file());
                    json.writeStringField("name", open.claim().name());
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
        });
    }

    /** Writes the list of errors. That of a whole file has null for a name. */
    public static void writeRefused(List<Refused> refused, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("refused");
        for (Refused one : refused) {
            json.writeStartObject();
            json.writeStringField("file", one.file());
            json.writeStringField("name", one.name());
            json.writeStringField("message", one.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeClaim(CheckReport.Entry entry, JsonGenerator json) throws IOException {
        Verdict verdict = entry.verdict();
        writeHead(
                entry.file(),
                entry.claim(),
                verdict.outcome().toString(),
                verdict.isAsStated(),
                verdict.conditions(),
                json);
        json.writeNumberField("trials", verdict.trials());
        if (verdict.errorBoundLog2().isPresent()) {
            double log2 = verdict.errorBoundLog2().getAsDouble();
            json.writeNumberField("errorBoundLog2", Math.max(LEAST_LOG2, log2));
            json.writeBooleanField("exact", Double.isInfinite(log2));
        } else if (verdict.outcome() == Verdict.Outcome.HOLDS) {
            json.writeNullField("errorBoundLog2");
            json.writeBooleanField("exact", false);
        }
        writeEvidence(verdict, json);
        json.writeStringField("replay", entry.replayCommand());
    }

    /** Writes the fields that every verdict on a claim starts with. */
    public static void writeHead(
            String file, Residuals claim, String verdict, boolean asStated, List<String> conditions, JsonGenerator json)
            throws IOException {
        json.writeStringField("file", file);
        json.writeStringField("name", claim.name());
        json.writeStringField("kind", CheckReport.kind(claim.isRefutation()));
        json.writeStringField("verdict", verdict);
        json.writeBooleanField("asStated", asStated);
        json.writeNumberField("sites", claim.siteCount());
        json.writeFieldName("conditions");
        json.writeArray(conditions.toArray(new String[0]), 0, conditions.size());
        if (!PrintedFormula.of(claim).isEmpty()) {
            json.writeArrayFieldStart("printed");
            for (PrintedFormula formula : PrintedFormula.of(claim)) {
                writeFormula(formula, json);
            }
            json.writeEndArray();
        }
    }

    private static void writeFormula(PrintedFormula formula, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("number", formula.number().orElse(null));
        json.writeStringField("file", formula.file());
        json.writeNumberField("line", formula.line());
        json.writeStringField("latex", formula.latex());
        json.writeStringField("reading", formula.reading());
        json.writeArrayFieldStart("sideConditions");
        for (String condition : formula.sideConditions()) {
            json.writeString(condition);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Writes the cause or the counterexample, if the verdict has one. */
    public static void writeEvidence(Verdict verdict, JsonGenerator json) throws IOException {
        if (verdict.cause().isPresent()) {
            json.writeStringField("cause", verdict.cause().get());
        }
        writeTexts("assumptions", verdict.assumptions(), json);
        if (verdict.holdsUpToSigns()) {
            json.writeBooleanField("holdsUpToSigns", true);
        }
        if (verdict.counterexample().isPresent()) {
            json.writeNumberField("failingSites", Collections.frequency(verdict.sites(), Verdict.SiteResult.FAILS));
            json.writeStringField("summary", SiteSummary.of(verdict, Verdict.SiteResult.FAILS));
            if (VerdictText.citation(verdict).isPresent()) {
                json.writeStringField("failsIn", VerdictText.citation(verdict).get());
            }
            writeCounterexample(verdict.counterexample().get(), json);
        }
    }

    private static void writeCounterexample(Counterexample example, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("counterexample");
        json.writeFieldName("site");
        writeSite(example.site(), json);
        if (example.prime().isPresent()) {
            json.writeStringField("prime", Long.toString(example.prime().getAsLong()));
            json.writeStringField("residue", example.residual());
        } else {
            json.writeObjectFieldStart("values");
            for (Map.Entry<String, String> value : example.values().entrySet()) {
                json.writeStringField(value.getKey(), value.getValue());
            }
            json.writeEndObject();
            json.writeStringField("residual", example.residual());
        }
        json.writeNumberField("line", example.line() + 1);
        writeTexts("remarks", example.remarks(), json);
        json.writeArrayFieldStart("terms");
        for (Counterexample.Term term : example.terms()) {
            json.writeStartObject();
            json.writeStringField("side", term.onLeft() ? "left" : "right");
            json.writeStringField("term", term.text());
            json.writeStringField("value", term.value());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** Writes a site as an object: integers as numbers, and labels, lists and fractions as text. */
    public static void writeSite(Map<String, String> site, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, String> coordinate : site.entrySet()) {
            Long integer = Names.integer(coordinate.getValue());
            if (integer != null) {
                json.writeNumberField(coordinate.getKey(), integer);
            } else {
                json.writeStringField(coordinate.getKey(), coordinate.getValue());
            }
        }
        json.writeEndObject();
    }

    /** Writes an array of texts, unless it is empty. */
    public static void writeTexts(String key, List<String> texts, JsonGenerator json) throws IOException {
        if (!texts.isEmpty()) {
            json.writeFieldName(key);
            json.writeArray(texts.toArray(new String[0]), 0, texts.size());
        }
    }
}
