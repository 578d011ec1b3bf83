package org.kineticising.steps.view.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kineticising.steps.table.Numbers;

/** A value in the page's data, which can write itself. */
@FunctionalInterface
interface Json {
    Json NULL = JsonGenerator::writeNull;

    void write(JsonGenerator out) throws IOException;

    /** A member of an object. */
    record Field(String name, Json value) {}

    /** No name in it can end the element that holds it. */
    default String text() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            write(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString().replace("<", "\\u003c");
    }

    default Field as(String name) {
        return new Field(name, this);
    }

    /** Without the fields that are {@link #NULL}. */
    static Json object(Field... fields) {
        return out -> {
            out.writeStartObject();
            for (Field field : fields) {
                if (field.value != NULL) {
                    out.writeFieldName(field.name);
                    field.value.write(out);
                }
            }
            out.writeEndObject();
        };
    }

    static <T> Json array(List<T> items, Function<T, Json> each) {
        return out -> {
            out.writeStartArray();
            for (T item : items) {
                each.apply(item).write(out);
            }
            out.writeEndArray();
        };
    }

    static Json array(IntStream numbers, Function<Integer, Json> each) {
        return array(numbers.boxed().toList(), each);
    }

    static Json tuple(Json... items) {
        return array(List.of(items), item -> item);
    }

    static Json of(String text) {
        return out -> out.writeString(text);
    }

    static Json of(boolean flag) {
        return out -> out.writeBoolean(flag);
    }

    static Json of(double number) {
        return Double.isFinite(number) ? out -> out.writeNumber(Numbers.format(number)) : NULL;
    }

    /** To so many digits. Whole numbers keep all of theirs. */
    static Json rounded(double number, int digits) {
        return of(
                !Double.isFinite(number) || number == Math.rint(number)
                        ? number
                        : new BigDecimal(number, new MathContext(digits)).doubleValue());
    }

    static Json rounded(double[] numbers, int digits) {
        return array(IntStream.range(0, numbers.length), index -> rounded(numbers[index], digits));
    }

    /** A curve that is only drawn: its lowest and highest value, and a byte for each between them. 255 is missing. */
    static Json curve(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        byte[] heights = new byte[values.length];
        for (int index = 0; index < values.length; index++) {
            double share = (values[index] - range.getMin()) / (range.getMax() - range.getMin());
            heights[index] = (byte) (Double.isFinite(values[index]) ? Math.round(254 * share) : 255);
        }
        boolean any = range.getCount() > 0;
        return tuple(
                rounded(any ? range.getMin() : 0, 5),
                rounded(any ? range.getMax() : 0, 5),
                of(Base64.getEncoder().encodeToString(heights)));
    }
}
