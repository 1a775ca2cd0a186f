package dev.forecheck.differential;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One error of the plain side.
 *
 * @param place the Java path, written as a pointer; it is the place in the document only where names and shapes agree
 */
record Finding(String place, String message, boolean custom, boolean classLevel) {
    private static final Pattern STOCK_KEY =
            Pattern.compile("\\{((?:jakarta\\.validation|org\\.hibernate\\.validator)\\.constraints\\.[\\w.]+)}");

    static Finding of(ConstraintViolation<?> violation, boolean wrapped) {
        StringBuilder place = new StringBuilder();
        boolean skip = wrapped;
        ElementKind last = ElementKind.BEAN;
        for (jakarta.validation.Path.Node node : violation.getPropertyPath()) {
            if (node.isInIterable()) {
                place.append(step(position(node, violation)));
            }
            if (node.getKind() == ElementKind.PROPERTY && !skip) {
                place.append(step(node.getName()));
            }
            skip = false;
            last = node.getKind();
        }
        return new Finding(
                place.toString(),
                violation.getMessage(),
                isCustom(violation.getMessageTemplate()),
                last == ElementKind.BEAN);
    }

    static Finding of(JsonProcessingException failure) {
        StringBuilder place = new StringBuilder();
        if (failure instanceof JsonMappingException mapping) {
            mapping.getPath()
                    .forEach(at -> place.append(step(at.getFieldName() == null ? at.getIndex() : at.getFieldName())));
        }
        return new Finding(place.toString(), failure.getOriginalMessage(), false, false);
    }

    /** The elements of a set share one path, so they are told apart by what was judged. */
    private static Object position(jakarta.validation.Path.Node node, ConstraintViolation<?> violation) {
        if (node.getIndex() != null) {
            return node.getIndex();
        }
        if (node.getKey() != null) {
            return node.getKey();
        }
        return "(" + System.identityHashCode(violation.getLeafBean()) + " " + violation.getInvalidValue() + ")";
    }

    private static String step(Object name) {
        return "/" + name.toString().replace("~", "~0").replace("/", "~1");
    }

    private static boolean isCustom(String template) {
        Matcher stock = STOCK_KEY.matcher(template);
        return !stock.matches()
                || ResourceBundle.getBundle("ValidationMessages", Locale.ROOT).containsKey(stock.group(1));
    }
}
