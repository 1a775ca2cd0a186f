package dev.forecheck.validation.internal.rest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.internal.model.ParameterNames;
import dev.forecheck.validation.internal.model.Property;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.handlers.ParameterHandler;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;

/**
 * Reports a parameter that cannot be converted together with all other violations, where Jakarta REST would answer 404.
 */
record ValidatingParameterHandler(ParameterHandler original, int index, ValidatedMethods methods, RequestState state)
        implements ServerRestHandler {

    @Override
    public void handle(ResteasyReactiveRequestContext request) {
        try {
            original.handle(request);
        } catch (WebApplicationException unreadable) {
            if (!(unreadable instanceof NotFoundException
                    || unreadable instanceof BadRequestException
                    || pathIn(unreadable).length > 0)) {
                throw unreadable;
            }
            Property parameter = methods.of(request)
                    .map(method -> method.parameters().properties().get(index))
                    .filter(property -> property.parameter() && !property.exempt() && !keepsNotFoundResponse(property))
                    .filter(any -> unreadable.getCause() != null)
                    .orElseThrow(() -> unreadable);
            Class<?> type = parameter.type().getRawClass();
            state.addParameterError(ParameterTypes.errorFor(parameter.innermostType())
                    .at(pathIn(unreadable))
                    .inParameter(requireNonNull(parameter.wireName())));
            request.getParameters()[index] = type.isPrimitive() ? ClassUtil.defaultValue(type) : null;
        }
    }

    /**
     * Returns the path of the value that Jackson could not read, if the parameter is a JSON part of a form. The path is
     * empty otherwise.
     */
    private static Object[] pathIn(Throwable unreadable) {
        return Stream.iterate(unreadable, Objects::nonNull, Throwable::getCause)
                .limit(5)
                .flatMap(cause -> cause instanceof JsonMappingException json ? json.getPath().stream() : Stream.empty())
                .map(step -> step.getFieldName() != null ? step.getFieldName() : step.getIndex())
                .toArray();
    }

    /**
     * Returns whether an unconvertible value of this parameter keeps its 404. That holds for a path variable, since a
     * malformed path names no resource, unless an annotation names the variable explicitly.
     */
    private static boolean keepsNotFoundResponse(Property parameter) {
        List<Annotation> annotations = parameter.accessor().annotations();
        return ParameterNames.of(annotations, parameter.name()).isEmpty()
                || annotations.stream()
                        .anyMatch(
                                a -> a instanceof RestPath path && path.value().isEmpty());
    }
}
