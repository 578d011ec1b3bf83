package org.kineticising.formats.csv;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;

/** Reads a cell as UTF-8 or, if it is not, as Windows-1252 with a warning. */
final class Decoder {
    private final String name;
    private final Context context;
    private boolean warned;

    Decoder(String name, Context context) {
        this.name = name;
        this.context = context;
    }

    String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0
                || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), Arrays.copyOfRange(bytes, from, to))) {
            return text;
        }
        text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
        if (!warned) {
            warned = true;
            context.warn(
                    "%s is not UTF-8, and was read as Windows-1252. If %s looks wrong, set %s.",
                    name, Words.quote(text), FileKeys.ENCODING);
        }
        return text;
    }

    /** Trims a cell, and spells alike what looks alike: a Mac's separate accents, and spaces that do not break. */
    static String tidy(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 127) {
                return trim(Normalizer.normalize(text.replace('\u00A0', ' '), Normalizer.Form.NFC));
            }
        }
        return trim(text);
    }

    /** Removes white space, and the invisible characters that come along with pasted text. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char character) {
        return character <= ' ' || character == '\u200B' || character == '\uFEFF' || Character.isSpaceChar(character);
    }
}
