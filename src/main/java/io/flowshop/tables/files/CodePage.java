package io.flowshop.tables.files;

import io.flowshop.model.Diagnostic;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.text.TextEncoding;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What to say of a file that is in no Unicode encoding, and so does not tell which letters it means. */
public final class CodePage {
    private static final Pattern FOREIGN_WORD = Pattern.compile("\\w{0,20}[^\\p{ASCII}][\\p{L}\\d]{0,20}");

    /** What Windows-1252 makes of an accented letter in UTF-8. No language writes these pairs. */
    private static final Pattern MISREAD_UTF_8 = Pattern.compile("Ã[¡-¿Ÿ–œ„]");

    private CodePage() {}

    /**
     * A warning if the file has to be taken for Windows-1252.
     *
     * @throws TableException if it plainly is not
     */
    public static List<Diagnostic> warnings(String source, byte[] bytes) throws TableException {
        return warnings(source, bytes, "");
    }

    static List<Diagnostic> warnings(String source, byte[] bytes, String otherRemedy) throws TableException {
        TextEncoding encoding = TextEncoding.of(bytes);
        if (!encoding.isGuess()) {
            return List.of();
        }
        String text = encoding.read(bytes);
        if (MISREAD_UTF_8.matcher(text).find()) {
            String message =
                    "The file mixes UTF-8 with another encoding, or is in a code page other than Windows-1252, so its names cannot be told apart.";
            throw new TableException(Code.UNREADABLE, source, message + " Save it as UTF-8" + otherRemedy + ".");
        }
        Matcher word = FOREIGN_WORD.matcher(text);
        String example = word.find() ? ", which gives " + Wording.quote(word.group()) : "";
        String message =
                "The file is not UTF-8 and is read as Windows-1252" + example + ". If that is wrong, save it as UTF-8";
        return List.of(Code.TABLE_ASSUMPTION.at(source, message + otherRemedy + "."));
    }

    static String decode(String source, byte[] bytes, Charset codePage) throws TableException {
        try {
            return codePage.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            String message = "The file is not in " + codePage + ". Give another --encoding, or save it as UTF-8.";
            throw new TableException(Code.UNREADABLE, source, message, e);
        }
    }
}
